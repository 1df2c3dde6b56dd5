import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from '../../../scripts/entries.js';
import { toJsx } from '../../../src/codegen/jsx';
import { checkScene } from '../../../src/scene/check';
import { resolveMaterial } from '../../../src/scene/resolve';
import { completeShape } from '../../../src/scene/shapes';
import { resolveTexture } from '../../../src/scene/resolveTexture';
import { SLOTS } from '../../../src/scene/textureOptions';
import { HOSTILE, sceneNamed } from '../../support/hostile-scenes';
import { parametricMesh } from 'react-lighting-widgets/core';

const codeOf = (scene) => toJsx(checkScene(scene)).code;

/** Compiles the module, renders its component and returns the scene that the canvas was given. */
function run(code) {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    fileName: 'scene.jsx',
    reportDiagnostics: true,
    compilerOptions: { jsx: 'react-jsx', module: 'commonjs', target: 'es2022' },
  });
  expect(diagnostics).toEqual([]);
  const modules = {
    'react/jsx-runtime': { jsx: (type, props) => ({ type, props }) },
    'react-lighting-widgets': { LightingCanvas: 'the canvas' },
  };
  const exports = {};
  new Function('exports', 'require', outputText)(exports, (name) => modules[name]);
  const { type, props } = exports.default();
  expect(type).toBe('the canvas');
  return props.scene ?? {};
}

function meaningOfMaterial(source) {
  const material = { reflectivity: 0, ...resolveMaterial(source) };
  for (const slot of SLOTS) material[slot] &&= resolveTexture(material[slot], slot);
  return material;
}

/** A scene with every default spelled out and every typed array at 32 bits. */
function meaningOf(input) {
  const scene = checkScene(input);
  const objects = scene.objects.map(({ geometry, material, backMaterial, ...rest }) => ({
    castShadow: true,
    ...rest,
    geometry: /mesh|model/.test(geometry.type) ? geometry : completeShape(geometry),
    material: meaningOfMaterial(material ?? (geometry.colors && {})),
    backMaterial: backMaterial && meaningOfMaterial(backMaterial),
  }));
  const lists = (key, value) =>
    /^(positions|normals|uvs|colors|indices|faces|data)$/.test(key) && value ? Array.from(value, Math.fround) : value;
  return JSON.parse(JSON.stringify({ ...scene, objects }, lists));
}

const saddle = parametricMesh((u, v) => [u, u * v, -v], { segments: 12 });
const triangle = { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], colors: [1, 0, 0, 0, 1, 0, 0, 0, 1] };
const pixels = { width: 1, height: 2, data: new Uint8Array([1, 2, 3, 4, 5, 6, 7, 8]) };
const place = { position: [1, 2, 1 / 3], direction: [0, -1, 1e-9] };

const everything = {
  objects: [
    {
      id: 'object-2',
      geometry: saddle,
      material: { ambient: 'red', diffuse: 'red', shininess: 32 },
      scale: [1, -2, 1],
    },
    { geometry: saddle, backMaterial: 'brass', overlays: { wireframe: true }, castShadow: false },
    { geometry: triangle, material: 'brass' },
    { geometry: { type: 'sphere', segments: 64 }, material: { map: { source: pixels, wrap: 'repeat', repeat: 2 } } },
    { geometry: { type: 'cube', segments: 3 }, material: { ramp: { source: 'checker', wrap: 'repeat' } } },
    { geometry: { type: 'model', src: '/a.obj', up: 'z' }, material: {} },
  ],
  lights: [
    { type: 'spot', ...place, cutoff: 50, attenuation: { constant: 0, quadratic: 1 }, enabled: false },
    { type: 'area', ...place, width: 2, color: 'red', diffuse: [1, 1, 1] },
  ],
  background: 'transparent',
  camera: { projection: 'orthographic' },
  shading: { model: 'toon', terms: { ambient: false } },
};

const withFiles = (name) => ({
  objects: [
    { material: { diffuse: 'red', map: { source: new File([], name), repeat: 3 } } },
    { geometry: { type: 'model', src: [new File([], name), new Blob([])] } },
  ],
});

test('the default scene is a bare canvas', () => {
  expect(codeOf({})).toContain('  return <LightingCanvas />;');
});

test('leaves out defaults, and writes the rest as a person would', () => {
  const scene = {
    objects: [{ geometry: { type: 'torus', segments: 64 }, material: 'gold', scale: 1 }],
    lights: [{ type: 'point', position: [1, 2, 3], intensity: 1, attenuation: { linear: 0.5 } }],
    shading: { model: 'phong', terms: { diffuse: true } },
  };
  expect(codeOf(scene)).toBe(`import { LightingCanvas } from 'react-lighting-widgets';
import 'react-lighting-widgets/styles.css';

export default function LitScene() {
  return (
    <LightingCanvas
      scene={{
        objects: [{ geometry: 'torus', material: 'gold' }],
        lights: [
          { type: 'point', position: [1, 2, 3], attenuation: { linear: 0.5 } },
        ],
        shading: { model: 'phong' },
      }}
    />
  );
}
`);
});

test.each([everything, { objects: [], lights: [] }, { objects: [{}, {}] }])('scene %# comes back the same', (scene) => {
  expect(meaningOf(run(codeOf(scene)))).toEqual(meaningOf(scene));
});

test('writes a shared mesh once, and abridges it only when asked', () => {
  const scene = checkScene(everything);
  expect(toJsx(scene).code.match(/^const mesh/gm)).toHaveLength(2);
  expect(toJsx(scene).abridged).toBe(false);
  expect(toJsx(scene, true)).toMatchObject({ abridged: true, code: expect.stringMatching(/\.\.\. [\d,]+ more/) });
});

test('names files in a comment, and still runs', () => {
  const code = codeOf(withFiles('oak.png'));
  expect(code).toContain('the file "oak.png"');
  expect(code).toContain("// map: { source: '...', repeat: 3 },");
  expect(run(code)).toEqual({ objects: [{ material: { diffuse: 'red' } }, {}] });
});

test.each(HOSTILE)('%j stays inside its string or comment', (text) => {
  expect(meaningOf(run(codeOf(sceneNamed(text))))).toEqual(meaningOf(sceneNamed(text)));
  expect(run(codeOf(withFiles(text)))).toEqual({ objects: [{ material: { diffuse: 'red' } }, {}] });
  expect(codeOf(sceneNamed(text)) + codeOf(withFiles(text))).not.toMatch(/<\/script|<!--|\*\/|[\u2028\u2029\r]|\\$/m);
  expect(codeOf(withFiles(text))).not.toContain('@');
});

test('type-checks against the library', { timeout: 120_000 }, () => {
  const sources = [{}, everything, withFiles('a.png'), sceneNamed(HOSTILE[0])].map(codeOf);
  sources.push(codeOf({ objects: [{ geometry: 'torus' }] }).replace('torus', 'doughnut'));
  const files = new Map(sources.map((code, i) => [join(root, `generated-${i}.tsx`), code]));
  const { compilerOptions } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, paths: { 'react-lighting-widgets': [join(root, 'src/index.ts')] } },
    root,
  );
  const host = { ...ts.createCompilerHost(options) };
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) =>
    files.has(name) ? ts.createSourceFile(name, files.get(name), version) : getSourceFile(name, version);
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = [...files.keys()].map((name) =>
    program.getSemanticDiagnostics(program.getSourceFile(name)).map((fault) => fault.messageText),
  );
  expect(faults).toEqual([[], [], [], [], [expect.stringContaining('doughnut')]]);
});
