import { parseScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { areasOf, atCorners, load, meshOf, PNG, TRIANGLE } from './helpers';

test('reads every face form, and leaves zeros where a corner has nothing', async () => {
  const mesh = await meshOf(
    `${TRIANGLE}vt .5\nvn 0 0 1\nf 1 2 3\nf 1/1 2/1 3/1\nf 1//1 2//1 3//1\nf 1/1/1 2/1/1 3/1/1`,
  );
  const firsts = (key) => atCorners(mesh, key).filter((_, i) => i % 3 === 0);
  expect(firsts('uvs').map(([s]) => s)).toEqual([0, 0.5, 0, 0.5]);
  expect(firsts('normals').map(([, , z]) => z)).toEqual([0, 0, 1, 1]);
});

test('counts negative indices from the vertices so far, and lets others point ahead', async () => {
  const mesh = await meshOf(`f 4 5 6\n${TRIANGLE}f -3 -2 -1\nv 0 0 5\nv 2 0 5\nv 0 2 5\nf -3 -2 -1\n`);
  expect(areasOf(mesh).map(([, , z]) => z)).toEqual([2, 0.5, 2]);
});

test('reads numbers as JavaScript does', async () => {
  const words = ['1e3', '-1.5E-2', '+.25', '7.', '1e-40', '0.1234567890123456789012345', '-0', '3#note', '1.0e+002'];
  const mesh = await meshOf(`${words.map((word) => `v 0 0 ${word}\n`).join('')}f 1 2 3\nf 4 5 6\nf 7 8 9`);
  expect([...mesh.positions].filter((_, i) => i % 3 === 2)).toEqual(words.map((w) => Math.fround(parseFloat(w)) + 0));
});

test.each([
  ['an L', [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]], 3], // prettier-ignore
  ['a dart', [[0, 0], [2, 1], [4, 0], [2, 3]], 4], // prettier-ignore
])('cuts %s from any corner and in either direction, as one face', async (_, outline, area) => {
  for (const sign of [1, -1]) {
    for (const start of outline.keys()) {
      const corners = outline.map((_, i) => ((start + sign * i + outline.length) % outline.length) + 1);
      const mesh = await meshOf(`${outline.map(([y, z]) => `v 9 ${y} ${z}\n`).join('')}f ${corners.join(' ')}\n`);
      const areas = areasOf(mesh).map(([x]) => sign * x);
      expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
      expect(areas.reduce((a, b) => a + b)).toBe(area);
      expect(new Set(mesh.faces).size).toBe(1);
    }
  }
});

test.each([
  ['s 1', '', [0, 0.7071, 0.7071]],
  ['s 1', 's 2', [0, 0, 1]],
  ['s off', '', [0, 0, 1]],
])('smooths a right angle by its groups: %s, %s', async (first, second, normal) => {
  const mesh = await meshOf(`${TRIANGLE}v 0 0 1\n${first}\nf 1 2 3\n${second}\nf 2 1 4\n`);
  expect(atCorners(mesh, 'normals')[0]).toEqual(normal);
});

test('reads colours up to 1 or 255, and continued lines', async () => {
  for (const full of [1, 255]) {
    const mesh = await meshOf(`# C:\\dir\\\nv 0 0 0 1\nv 1 0 0 ${full} 0 0\nv 0 1\\\r\n 0\nf 1 \\\n2\\\n 3\n`);
    expect(atCorners(mesh, 'colors').flat()).toEqual([1, 1, 1, 1, 0, 0, 1, 1, 1]);
  }
});

const MTL = `newmtl red paint\nKa .1\nKd 1 0 0\nKs .5 .5 .5\nKe 0 0 .2\nNs 90\nd .5\nTr .9
map_Kd -s 2 3 1 -o .5 -clamp on C:\\Users\\me\\My Bricks.PNG\nmap_Bump -bm 0.5 maps\\1 n.png\nmap_Ks gone.png
newmtl glass\nTr .75\nKd 0,5 1 1\n`;

test('makes a valid part of each group and material', async () => {
  const faces = 'g a b\nusemtl red paint\nf 1 2 3\nusemtl glass\nf 1 2 3\nusemtl red paint\nf 3 2 1\ng c\nf 1 2 3\n';
  const files = { 'my lib.mtl': MTL, 'my bricks.png': PNG, '1 n.png': PNG };
  const { parts, warnings } = await load(`mtllib My Lib.MTL\n${TRIANGLE}${faces}`, files);
  expect(parts.map(({ name, geometry }) => `${name} ${geometry.indices.length}`)).toEqual(['a b 6', 'a b 3', 'c 3']);
  expect(parts[0].material).toEqual({
    ambient: [0.1, 0.1, 0.1],
    diffuse: [1, 0, 0],
    specular: [0.5, 0.5, 0.5],
    emission: [0, 0, 0.2],
    shininess: 90,
    opacity: 0.5,
    map: { source: expect.any(File), repeat: [2, 3], offset: [0.5, 0], wrap: 'clamp' },
    normalMap: { source: expect.any(File), strength: 0.5 },
  });
  expect(parts[1].material.opacity).toBe(0.25);
  expect(warnings).toEqual([
    expect.stringMatching(/MTL", line 14.*comma/),
    expect.stringMatching(/gone.png.*not found/),
  ]);
  expect(parseScene({ objects: parts.map(({ geometry, material }) => ({ geometry, material })) }).objects).toHaveLength(
    3,
  );
});

test('matches a name across encodings', async () => {
  const others = { 'a.mtl': Buffer.from('newmtl grün\nKd 0 1 0', 'latin1') };
  const { parts } = await load(`mtllib a.mtl\nusemtl grün\n${TRIANGLE}f 1 2 3`, others);
  expect(parts[0].material.diffuse).toEqual([0, 1, 0]);
});

test('merges more groups than a scene has room for', async () => {
  const { parts } = await load(TRIANGLE + Array.from({ length: 1001 }, (_, i) => `g ${i}\nf 1 2 3\n`).join(''));
  expect(parts).toHaveLength(1);
  expect(new Set(parts[0].geometry.faces).size).toBe(1001);
});
