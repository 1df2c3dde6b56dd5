import { expect, test } from 'vitest';
import { bezierMesh, computeNormals, parametricMesh, parseScene, quadricMesh } from 'react-lighting-widgets/core';
import { serializeScene } from 'react-lighting-widgets/core';
import { faceNormals } from '../../src/geometry/faces';
import { buildShape } from '../../src/geometry/shapes';
import { distance, dot, normalize, tripleAt } from '../../src/math/vec3';

const { sin, cos, hypot, PI } = Math;
const points = (values) => Array.from({ length: values.length / 3 }, (_, i) => tripleAt(values, i));

/** Every normal is the analytic one, and every triangle is wound to face the same way. */
function expectNormals(mesh, analytic, tolerance = 1e-4) {
  const errors = points(mesh.positions).map((p, i) => distance(tripleAt(mesh.normals, i), normalize(analytic(p))));
  expect(errors.length).toBeGreaterThan(8);
  expect(Math.max(...errors)).toBeLessThan(tolerance);
  const facing = points(faceNormals(mesh)).map((n, t) => dot(n, tripleAt(mesh.normals, mesh.indices[3 * t])));
  expect(Math.min(...facing)).toBeGreaterThan(0.5);
}

test.each([1e-6, 1, 1e6])('a parametric sphere of radius %d has radial normals, at its poles too', (r) => {
  const mesh = parametricMesh((u, v) => [r * sin(v) * sin(u), -r * cos(v), r * sin(v) * cos(u)], {
    u: [0, 2 * PI],
    v: [0, PI],
    segments: [16, 8],
  });
  expect(mesh.indices.length / 3).toBe(2 * 16 * 7);
  expect(points(mesh.positions).filter(([, y]) => Math.abs(y) === Math.fround(r))).toHaveLength(32);
  expectNormals(mesh, (p) => p);
});

test("a cone's tip takes the normal of each side", () => {
  const mesh = parametricMesh((u, v) => [(1 - v) * sin(u), v, (1 - v) * cos(u)], { u: [0, 2 * PI], segments: 12 });
  for (const [x, y, z] of points(mesh.normals)) expect(hypot(x, z) / y).toBeCloseTo(1, 4);
});

test('a function is never asked outside its ranges, and may reuse its array', () => {
  const out = [];
  const saddle = (u, v) => {
    if (Math.abs(u) > 0.7 || Math.abs(v) > 0.3) throw new Error('outside');
    return Object.assign(out, [u, v, u * v]);
  };
  expectNormals(parametricMesh(saddle, { u: [-0.7, 0.7], v: [-0.3, 0.3], segments: 7 }), ([x, y]) => [-y, -x, 1], 1e-6);
  expectNormals(parametricMesh(saddle, { u: [0.7, -0.7], v: [-0.3, 0.3], segments: 7 }), ([x, y]) => [y, x, -1], 1e-6);
});

const patch = (at) => Array.from({ length: 16 }, (_, k) => at(k % 4, k >> 2));
const flat = patch((i, j) => [i, j, 0]);

test('a Bézier patch reproduces z = x³ + y²', () => {
  const mesh = bezierMesh([patch((i, j) => [i / 3, j / 3, [0, 0, 0, 1][i] + [0, 0, 1 / 3, 1][j]])]);
  for (const [x, y, z] of points(mesh.positions)) expect(z).toBeCloseTo(x ** 3 + y ** 2, 5);
  expectNormals(mesh, ([x, y]) => [-3 * x * x, -2 * y, 1]);
});

test('a patch with an edge shrunk to a point has a normal there', () => {
  expectNormals(bezierMesh([patch((i, j) => [(i - 1.5) * j, j, 2 * j])], { segments: 4 }), () => [0, -2, 1]);
});

const [a, b, c] = [0.7, 0.4, 1.3];
const round = ([x, , z]) => (x / a) ** 2 + (z / c) ** 2;

test.each([
  [{ type: 'ellipsoid' }, (y) => 1 - (y / b) ** 2, (y) => y / b ** 2, b],
  [{ type: 'paraboloid', height: 3 }, (y) => (y + 1.5) / b, () => -0.5 / b, 1.5],
  [{ type: 'hyperboloid' }, (y) => (y / b) ** 2 + 1, (y) => -y / b ** 2, 1],
  [{ type: 'hyperboloid', sheets: 2 }, (y) => (y / b) ** 2 - 1, (y) => -y / b ** 2, 1],
])('%j lies on its equation and has its gradient', (options, level, rise, top) => {
  const mesh = quadricMesh({ ...options, radii: [a, b, c], segments: 32 });
  for (const p of points(mesh.positions)) expect(round(p)).toBeCloseTo(level(p[1]), 4);
  const heights = points(mesh.positions).map(([, y]) => y);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual([expect.closeTo(-top), expect.closeTo(top)]);
  expectNormals(mesh, ([x, y, z]) => [x / a ** 2, rise(y), z / c ** 2]);
});

test('the crease angle decides whether a cube is sharp or round, and leaves the input alone', () => {
  const cube = buildShape({ type: 'cube', segments: 1 });
  const before = structuredClone(cube);
  expect(computeNormals(cube, { creaseAngle: 89 }).normals).toEqual(cube.normals.map((n) => n + 0));
  expectNormals(computeNormals(cube, { creaseAngle: 91 }), (p) => p);
  expect(cube).toEqual(before);
});

test('built meshes can be saved', async () => {
  const geometry = computeNormals(quadricMesh({ type: 'paraboloid', segments: 5 }));
  const [saved] = (await parseScene(await serializeScene({ objects: [{ geometry }] }))).objects;
  expect([...saved.geometry.indices]).toEqual([...geometry.indices]);
});

const plane = (u, v) => [u, v, 0];

test.each([
  [() => parametricMesh((u, v) => [u, v, 0 / (u - 2)], { u: [0, 4] }), '(u, v) = (2, 0): expected three finite'],
  [() => parametricMesh(() => JSON.parse('')), '(u, v) = (0, 0): the function threw: Unexpected end'],
  [() => parametricMesh('x'), 'surface: expected a function'],
  [() => parametricMesh(plane, { v: [1, 1] }), 'options.v: [1, 1] is empty'],
  [() => parametricMesh(plane, { segments: [4, 2000] }), 'options.segments[1]: expected a whole number from 1 to'],
  [() => parametricMesh(plane, { segmnets: 4 }), 'did you mean "segments"?'],
  [() => bezierMesh([flat.slice(1)]), 'patches[0]: expected a list of 16 control points, got a list of 15'],
  [() => bezierMesh([flat.with(3, [0, NaN, 0])]), 'patches[0][3]: expected three finite numbers'],
  [() => bezierMesh([flat, flat, flat], { segments: 1024 }), '6,291,456 triangles is over the limit'],
  [() => quadricMesh({ type: 'elipsoid' }), 'did you mean "ellipsoid"?'],
  [() => quadricMesh({ type: 'ellipsoid', radii: [1, 0, 1] }), 'options.radii: expected three numbers above 0'],
  [() => quadricMesh({ type: 'hyperboloid', sheets: 2, height: 1 }), 'options.height: 1 ends inside the gap'],
  [() => computeNormals({ type: 'mesh', positions: [0, 1] }), 'mesh.positions: has 2 numbers'],
  [() => computeNormals(bezierMesh([flat]), { creaseAngle: 200 }), 'options.creaseAngle: expected a finite number'],
])('explains bad input %#', (build, message) => expect(build).toThrow(message));
