import { JSDOM } from 'jsdom';
import { parametricMesh } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { toHtml } from '../../../src/codegen/html';
import { tidyScene } from '../../../src/codegen/tidy';
import { checkScene } from '../../../src/scene/check';
import { HOSTILE, sceneNamed } from '../../support/hostile-scenes';

const codeOf = (scene) => toHtml(checkScene(scene)).code;

/** Parses the page as a browser does, and returns the scene that its canvas is given. */
function read(code) {
  const page = JSDOM.fragment(code);
  expect([...page.querySelectorAll('*')].map(({ localName }) => localName)).toEqual([
    'meta',
    'meta',
    'title',
    'script',
    'lw-canvas',
  ]);
  expect(page.textContent.trim()).toBe('A lit scene');
  expect(page.lastElementChild.attributes).toHaveLength(1);
  return JSON.parse(page.lastElementChild.getAttribute('scene'));
}

test('leaves out defaults, and writes the rest as a person would', () => {
  expect(codeOf({})).toMatch(/\n<lw-canvas><\/lw-canvas>\n$/);
  const lights = [{ type: 'point', position: [1, 2, 3], intensity: 1 }];
  expect(codeOf({ objects: [{ geometry: 'torus', material: 'gold', scale: 1 }], lights })).toContain(`<lw-canvas
  scene='{
    "objects": [{ "geometry": "torus", "material": "gold" }],
    "lights": [{ "type": "point", "position": [1, 2, 3] }]
  }'></lw-canvas>`);
});

test('writes a mesh whole, and abridges it only when asked', () => {
  const saddle = parametricMesh((u, v) => [u, u * v, 1 - v], { segments: 12 });
  const scene = checkScene({ objects: [{ geometry: saddle }], lights: [] });
  const { geometry } = read(toHtml(scene).code).objects[0];
  expect(Float32Array.from(geometry.positions)).toEqual(Float32Array.from(saddle.positions));
  expect(geometry.indices).toEqual([...saddle.indices]);
  expect(toHtml(scene).abridged).toBe(false);
  expect(toHtml(scene, true)).toMatchObject({ abridged: true, code: expect.stringMatching(/\.\.\. [\d,]+ more/) });
});

const MARKUP = [
  "' onclick='x",
  '&apos;&#39;&lt',
  '--><img src=x>',
  '--!><b>',
  '{{ .Site }} {% raw %}',
  '  two  spaces',
];

test.each([...HOSTILE, ...MARKUP])('%j stays inside its string or comment', (text) => {
  const code = codeOf(sceneNamed(text));
  expect(read(code)).toEqual(tidyScene(checkScene(sceneNamed(text))));
  const withFile = codeOf({ objects: [{ material: { diffuse: 'red', map: { source: new File([], text) } } }] });
  expect(withFile).toContain('<!-- HTML cannot hold the file "');
  expect(read(withFile)).toEqual({ objects: [{ material: { diffuse: 'red' } }] });
  expect(code + withFile).not.toMatch(/\{[{%]/);
});
