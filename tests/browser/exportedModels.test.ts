import { renderScene } from 'react-lighting-widgets';
import { expect, test } from 'vitest';
import { glbOf, gltfOf } from '../support/model-files';
import { centreOf } from '../support/pixels';

const SQUARE = [[0, 0], [0.2, 0], [0.2, 0.2], [0, 0.2]]; // prettier-ignore

function obj(mtl, { face = '1 2 3 4', at = [0, 0] } = {}) {
  const points = SQUARE.map(([x, y]) => `v ${at[0] + x} ${at[1] + y} 0\n`).join('');
  const text = `mtllib a.mtl\nusemtl a\n${points}vn 0 0 1\nf ${face.replace(/\d/g, '$&//1')}\n`;
  return [new File([text], 'a.obj'), new File([`newmtl a\n${mtl.replaceAll('; ', '\n')}\n`], 'a.mtl')];
}

function glb(material) {
  const document = gltfOf({
    positions: Float32Array.from(SQUARE.flatMap((point) => [...point, 0])),
    normals: Float32Array.from(SQUARE.flatMap(() => [0, 0, 1])),
    uvs: new Float32Array(8),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  });
  document.json.materials = [material];
  document.json.meshes[0].primitives[0].material = 0;
  return new File([glbOf(document)], 'a.glb');
}

const draw = (src, rest) =>
  renderScene({ objects: [{ geometry: { type: 'model', src } }], ...rest }, { width: 48, height: 36 });

const headOn = { ambient: [0.2, 0.2, 0.2], lights: [{ type: 'directional', direction: [0, 0, -1], intensity: 0.8 }] };

test.each([
  ['Tr 1', obj('Kd 0.8 0 0; Tr 1')],
  ['Ns 0', obj('Kd 0.8 0 0; Ks 1 1 1; Ns 0')],
  ['illum 0', obj('Kd 0.8 0 0; Ks 1 1 1; Ns 2; illum 0')],
  ['Ka 1 1 1', obj('Ka 1 1 1; Kd 0.8 0 0')],
  ['a clockwise face', obj('Kd 0.8 0 0', { face: '4 3 2 1' })],
])('a red surface with %s is red', async (_, src) => {
  expect(centreOf(await draw(src, headOn)).slice(0, 3)).toEqual([204, 0, 0]);
});

test('a far-off model gives the picture that it does at the origin', async () => {
  const [far, home] = [await draw(obj('Kd 1 0 0', { at: [500_000, 5_400_000] })), await draw(obj('Kd 1 0 0'))];
  expect(far.data).toEqual(home.data);
  expect(centreOf(far)[0]).toBeGreaterThan(150);
});

test('a glTF material that only glows green looks green', async () => {
  const [red, green, blue] = centreOf(await draw(glb({ emissiveFactor: [0.3, 0.7, 0.3] })));
  expect(green - Math.max(red, blue)).toBeGreaterThan(60);
});
