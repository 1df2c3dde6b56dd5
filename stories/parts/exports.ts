// Files with the habits of real exporters.

const range = (count: number) => Array.from({ length: count }, (_, i) => i);

type Surface = (u: number, v: number) => number[];

/** The points of a surface over the unit square, and its quads, counted from 0. */
function grid(size: number, surface: Surface) {
  const at = (i: number, j: number) => i * (size + 1) + j;
  return {
    points: range(size + 1).flatMap((i) => range(size + 1).map((j) => surface(i / size, j / size))),
    quads: range(size).flatMap((i) => range(size).map((j) => [at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1)])),
  };
}

function obj({ points, quads }: ReturnType<typeof grid>, mtl: string): File[] {
  const lines = [
    'mtllib a.mtl\nusemtl a\ns 1',
    ...points.map((point) => `v ${point.map((value) => value.toFixed(5)).join(' ')}`),
    ...quads.map((quad) => `f ${quad.map((i) => i + 1).join(' ')}`),
  ];
  return [new File([lines.join('\n')], 'a.obj'), new File([`newmtl a\n${mtl}`], 'a.mtl')];
}

const lathe =
  (radius: (v: number) => number, height: number): Surface =>
  (u, v) => [radius(v) * Math.sin(2 * Math.PI * u), height * v, radius(v) * Math.cos(2 * Math.PI * u)];

const vase = () =>
  grid(
    40,
    lathe((v) => 0.62 + 0.3 * Math.sin(6.2 * v + 0.1) - 0.1 * v, 2.4),
  );

/** Rough red clay. Read to the letter, it would be invisible, burnt and washed out. */
export const clayVase = () => obj(vase(), 'Ka 1 1 1\nKd 0.7 0.25 0.15\nKs 1 1 1\nNs 0\nTr 1');

/** A third of its faces are wound the other way. */
export function patchedVase(): File[] {
  const { points, quads } = vase();
  const mixed = quads.map((quad, i) => (i % 3 ? quad : [...quad].reverse()));
  return obj({ points, quads: mixed }, 'Kd 0.15 0.45 0.5\nKs 0.6 0.6 0.6\nNs 80');
}

/** Four metres of ground, in map coordinates, with z up. */
export function survey(): File[] {
  const height = (u: number, v: number) => 0.35 * Math.sin(7 * u + 1) * Math.cos(6 * v) + 0.1 * Math.sin(13 * (u + v));
  return obj(
    grid(48, (u, v) => [500_000 + 4 * u, 5_400_000 + 4 * v, 310 + height(u, v)]),
    'Kd 0.45 0.6 0.3',
  );
}

/** A glTF of a straight tube with no normals. A morph target tapers it, and the second of two joints bends it. */
export function horn(): File {
  const { points, quads } = grid(
    14,
    lathe(() => 0.45, 3),
  );
  const corners = quads.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]).map((i) => points[i]);
  const bind = (y: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, -y, 0, 1];
  const arrays = [
    ['VEC3', new Float32Array(corners.flat())],
    ['VEC3', new Float32Array(corners.flatMap(([x, y, z]) => [(-x * y) / 3, 0, (-z * y) / 3]))],
    ['VEC4', new Uint8Array(corners.flatMap(() => [0, 1, 0, 0]))],
    ['VEC4', new Float32Array(corners.flatMap(([, y]) => [1 - y / 3, y / 3, 0, 0]))],
    ['MAT4', new Float32Array([...bind(0), ...bind(1.2)])],
  ] as const;
  const uriOf = ({ buffer }: { buffer: ArrayBuffer }) =>
    `data:application/gltf-buffer;base64,${btoa(String.fromCharCode(...new Uint8Array(buffer)))}`;
  const primitive = { attributes: { POSITION: 0, JOINTS_0: 2, WEIGHTS_0: 3 }, targets: [{ POSITION: 1 }], material: 0 };
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0, 1] }],
    nodes: [{ mesh: 0, skin: 0 }, { children: [2] }, { translation: [0, 1.2, 0], rotation: [0, 0, -0.6, 0.8] }],
    skins: [{ joints: [1, 2], inverseBindMatrices: 4 }],
    meshes: [{ primitives: [primitive], weights: [1] }],
    materials: [
      { pbrMetallicRoughness: { baseColorFactor: [0.8, 0.6, 0.3, 1], metallicFactor: 0 }, doubleSided: true },
    ],
    accessors: arrays.map(([type], i) => ({
      type,
      bufferView: i,
      componentType: i === 2 ? 5121 : 5126,
      count: type === 'MAT4' ? 2 : corners.length,
    })),
    bufferViews: arrays.map(([, { byteLength }], buffer) => ({ buffer, byteLength })),
    buffers: arrays.map(([, array]) => ({ uri: uriOf(array), byteLength: array.byteLength })),
  };
  return new File([JSON.stringify(json)], 'horn.gltf');
}
