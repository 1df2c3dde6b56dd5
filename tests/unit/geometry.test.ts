import { describe, expect, test } from 'vitest';
import { areaVector, faceMeans, faceNormals } from '../../src/geometry/faces';
import { fillNormals } from '../../src/geometry/normals';
import { prepareShape } from '../../src/geometry/prepare';
import { prepareMesh } from '../../src/geometry/prepareMesh';
import { toTriangles } from '../../src/geometry/triangles';
import { dot, length, normalize, tripleAt } from '../../src/math/vec3';
import { countTriangles, SHAPES } from '../../src/scene/shapes';

function areaOf(mesh) {
  const vector = new Float64Array(3);
  let area = 0;
  for (let t = 0; t < mesh.indices.length / 3; t++) {
    areaVector(mesh, t, vector);
    area += Math.hypot(...vector) / 2;
  }
  return area;
}

const prepare = (geometry) => (geometry.type === 'mesh' ? prepareMesh(geometry) : prepareShape(geometry));
const bare = ({ positions, indices, faces }) => ({ type: 'mesh', positions, indices, faces });

describe.each(Object.keys(SHAPES))('the %s', (type) => {
  test.each([1, 3, 7, 20])('has the promised number of triangles at %i segments', (segments) => {
    expect(prepare({ type, segments }).indices.length / 3).toBe(countTriangles({ type, segments }));
  });

  test.each([1, 5, 8, 13])('lacks no normal at %i segments', (segments) => {
    const { normals } = prepare({ type, segments });
    for (let i = 0; i < normals.length / 3; i++) expect(length(tripleAt(normals, i))).toBeCloseTo(1, 5);
  });

  test('has unit normals on the side its triangles face', () => {
    const mesh = prepare({ type, segments: 96 });
    const faces = faceNormals(mesh);
    let worst = 1;
    mesh.indices.forEach((vertex, corner) => {
      const normal = tripleAt(mesh.normals, vertex);
      worst = Math.min(
        worst,
        1 - 1e4 * Math.abs(1 - length(normal)),
        dot(normal, tripleAt(faces, Math.floor(corner / 3))),
      );
    });
    expect(worst).toBeGreaterThan(0.85);
  });
});

test.each([
  ['sphere', 4 * Math.PI],
  ['cube', 13.5],
  ['plane', 4],
  ['torus', 1.6 * Math.PI ** 2],
  ['cylinder', 4.125 * Math.PI],
  ['cone', Math.PI * (1 + Math.sqrt(5))],
])('the %s has its analytic area', (type, area) => {
  expect(areaOf(prepare({ type, segments: 128 })) / area).toBeCloseTo(1, 2);
});

test("the teapot has half Newell's measurements", () => {
  const { min, max } = prepare('teapot').box;
  expect(max.map((value, k) => 2 * (value - min[k]))).toEqual([6.434, 3.15, 4].map((size) => expect.closeTo(size, 2)));
});

test('computed normals are smooth across a seam and sharp at a crease', () => {
  const sphere = fillNormals(toTriangles(bare(prepare('sphere'))));
  for (let i = 0; i < sphere.positions.length / 3; i++) {
    expect(dot(tripleAt(sphere.normals, i), normalize(tripleAt(sphere.positions, i)))).toBeGreaterThan(0.999);
  }
  const cube = toTriangles(bare(prepare('cube')));
  expect(new Set(fillNormals(cube).normals.map(Math.abs))).toEqual(new Set([0, 1]));
  expect(new Set(fillNormals(cube, 180).normals.map(Math.abs))).toEqual(new Set([Math.fround(1 / Math.sqrt(3))]));
});

test('only the missing normals are computed', () => {
  const mesh = { type: 'mesh', positions: [0, 0, 0, 1, 0, 0, 0, 1, 0], normals: [1, 0, 0, 0, 0, 0, 0, 1, 0] };
  expect([...prepare(mesh).normals]).toEqual([1, 0, 0, 0, 0, 1, 0, 1, 0]);
});

test("a polygon's centroid is weighted by area", () => {
  const positions = [0, 0, 0, 3, 0, 0, 1, 1, 0, 0, 1, 0];
  const trapezium = toTriangles({ positions, indices: [0, 1, 2, 0, 2, 3], faces: [7, 7] });
  expect(tripleAt(faceMeans(trapezium, trapezium.positions), 1)).toEqual(
    [13 / 12, 5 / 12, 0].map((x) => expect.closeTo(x, 6)),
  );
});

test('back faces are skipped only for closed meshes that face outwards', () => {
  const sphere = bare(prepare('sphere'));
  expect(prepare(sphere).solid).toBe(true);
  expect(prepare({ ...sphere, faces: undefined, indices: sphere.indices.slice(3) }).solid).toBe(false);
  expect(prepare({ ...sphere, indices: sphere.indices.slice().reverse() }).solid).toBe(false);
});
