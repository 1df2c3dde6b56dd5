import { expect, test } from 'vitest';
import { load, PNG, TRIANGLE } from './helpers';

async function read(statements) {
  const others = { 'a.mtl': `newmtl a\n${statements.replaceAll('; ', '\n')}\n`, 'a.png': PNG, 'b.png': PNG };
  const { parts, warnings } = await load(`mtllib a.mtl\nusemtl a\n${TRIANGLE}f 1 2 3\n`, others);
  return { material: parts[0].material, warnings };
}

const image = { source: expect.any(File) };

test.each([
  ['Kd 1 0 0; Tr 1', { opacity: 1 }],
  ['Tr 0', { opacity: 1 }],
  ['Tr 1; d .5', { opacity: 0.5 }],
  ['Kd .8 0 0; Ks 1 1 1; Ns 0', { diffuse: [0.8, 0, 0], specular: [0, 0, 0] }],
  ['Ks 1 1 1; Ns .25', { specular: [0.25, 0.25, 0.25] }],
  ['Ks 1 1 1; Ns 50; illum 0', { specular: [0, 0, 0] }],
  ['Ks 1 1 1; Ns 1; illum 2', { specular: [1, 1, 1] }],
  ['Ka 1 1 1; Kd .1 0 .2', { ambient: [0.1, 0, 0.2] }],
  ['Ka 1 1 1; Kd 1 0 0', { ambient: [1, 0, 0] }],
  ['Ka .75; Kd .5 0 0', { ambient: [0.375, 0, 0] }],
  ['Ka .6; Kd .6', { ambient: [0.6, 0.6, 0.6] }],
  ['Ka .9 0 0; Kd .1', { ambient: [0.9, 0, 0] }],
  ['Ke 0 0 0; map_Ke a.png', { emission: [1, 1, 1], emissionMap: image }],
  ['Ke .5 0 0; map_Ke a.png', { emission: [0.5, 0, 0], emissionMap: image }],
  ['map_Ks a.png', { specular: [1, 1, 1], specularMap: image }],
  ['map_d maps\\A.png; map_Kd a.png; map_Ka a.png', { map: image, alphaMode: 'blend' }],
  ['Ni 1.45; Tf 1 1 1; Pm 0; illum 4; sharpness 60; map_Kd -mm 0 1 a.png', { map: image }],
])('%s', async (statements, expected) => {
  expect(await read(statements)).toMatchObject({ material: expected, warnings: [] });
});

test.each([
  ['d 0', /"a" is invisible/, { opacity: 0 }],
  ['Ke 1 1 1; map_Ke gone.png', /"gone.png" is left out/, { emission: [0, 0, 0] }],
  ['map_Kd a.png; map_d b.png', /"b.png" is left out: a map_d must/],
  ['map_Ka b.png', /"b.png" is left out/],
  ['map_Kd -mm .2 1 a.png', /option -mm/],
  ['map_Ns a.png', /"map_ns" is left out/],
  ['disp a.png', /"disp" is left out/],
  ['Pm 1', /"pm" is left out/],
  ['Tf 1 0 0', /"tf" is left out/],
  ['illum 3', /mirroring of illum 3/],
])('%s gets a warning', async (statements, warning, expected = {}) => {
  expect(await read(statements)).toMatchObject({ material: expected, warnings: [expect.stringMatching(warning)] });
});
