import { probeScene, shadePoint } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { buildBvh } from '../../src/geometry/bvh';
import { castRay, cornersOfTriangle, crossPlane } from '../../src/geometry/raycast';
import { runInSlices } from '../../src/math/slices';
import { seeded } from '../support/random';

const near = (values) => values.map((value) => expect.closeTo(value, 5));
const centre = { x: 5, y: 5, width: 11, height: 11 };
const material = { diffuse: [0.1, 0.8, 0.3], specular: [1, 1, 1], shininess: 20 };
const lights = [{ type: 'point', position: [4, 5, 0], color: [0.8, 0.8, 0.5] }];
const example = {
  objects: [{ id: 'table', geometry: 'plane', position: [1.25, 2, 0.5], material }],
  lights,
  ambient: [0.1, 0.1, 0.1],
  camera: { position: [-4, 3, 0], target: [1, 2, 0] },
};

test('it gives the worked example, in Node', async () => {
  const probe = await probeScene(example, centre);
  expect(probe).toMatchObject({ object: 'table', side: 'front', clamped: false, directOnly: false });
  expect([probe.position, probe.normal, probe.uv]).toEqual([near([1, 2, 0]), near([0, 1, 0]), near([0.375, 0.75])]);
  expect(probe.specular).toEqual(near([0.332785, 0.332785, 0.207991]));
  expect(probe.color).toEqual(near([0.399354, 0.865333, 0.344057]));
});

test('under Gouraud it gives three vertices and their weights, and under flat the centroid', async () => {
  const { evaluations, color } = await probeScene({ ...example, shading: { interpolation: 'gouraud' } }, centre);
  expect(evaluations.map(({ weight }) => weight)).toEqual(near([0.25, 0.375, 0.375]));
  const at = (position) =>
    shadePoint({ position, normal: [0, 1, 0], eye: [-4, 3, 0], material, lights, ambient: example.ambient });
  expect(color[0]).toBeCloseTo(
    evaluations.reduce((sum, { weight, position }) => sum + weight * at(position).color[0], 0),
    6,
  );
  const flat = await probeScene({ ...example, shading: { interpolation: 'flat' } }, centre);
  expect(flat.evaluations.map(({ position }) => position)).toEqual([near([1.25, 2, 0.5])]);
});

test('it tells of clamping, shadow and global illumination', async () => {
  const bright = await probeScene({ ...example, lights: [{ ...lights[0], intensity: 2 }] }, centre);
  expect([bright.clamped, bright.color[1], bright.unclamped[1]]).toEqual([true, 1, expect.closeTo(1.650667, 5)]);
  const objects = [...example.objects, { geometry: 'sphere', position: [3, 4, 0], scale: 0.3 }];
  const shaded = await probeScene({ ...example, objects, shading: { illumination: 'global' } }, centre);
  expect([shaded.directOnly, shaded.lights[0].visibility, shaded.color]).toEqual([true, 0, [0, 0, 0]]);
});

test('the background is null, and a pixel outside the picture is an error', async () => {
  expect(await probeScene(example, { ...centre, y: 0 })).toBeNull();
  await expect(probeScene(example, { ...centre, x: 11 })).rejects.toThrow('pixel (11, 5) is outside the picture');
  await expect(probeScene({ objects: [{ material: { map: 'a.png' } }] }, centre)).rejects.toThrow('only in a page');
});

test('the hierarchy finds what testing every triangle finds', async () => {
  const random = seeded(7);
  const corners = Array.from({ length: 500 }, (_, i) => {
    const middle = i % 10 ? random.triple(-1, 1) : [0, 0, 0];
    return [0, 1, 2].flatMap(() => middle.map((value) => value + random.between(-0.2, 0.2)));
  });
  const mesh = { positions: new Float32Array(corners.flat()), indices: new Uint32Array(1500).map((_, i) => i) };
  const bvh = await runInSlices(buildBvh(mesh.positions, mesh.indices));
  let hits = 0;
  for (let n = 0; n < 200; n++) {
    const ray = { origin: random.triple(-1, 1), direction: n % 4 ? random.triple(-1, 1) : [0, 0, 1] };
    const all = corners
      .map((_, t) => crossPlane(cornersOfTriangle(mesh, t), ray))
      .filter(({ t, weights }) => t > 0 && Math.min(...weights) >= 0);
    expect(castRay(mesh, bvh, ray, 0, Infinity)?.t ?? Infinity).toBe(Math.min(...all.map(({ t }) => t)));
    hits += all.length ? 1 : 0;
  }
  expect(hits).toBeGreaterThan(60);
});
