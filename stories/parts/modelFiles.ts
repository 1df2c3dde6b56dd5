// Model files written in code, as an exporter would write them.

type Point = number[];

const range = (count: number) => Array.from({ length: count }, (_, i) => i);
const turn = (i: number, count: number) => (2 * Math.PI * i) / count;
const numbers = (values: number[]) => values.map((value) => +value.toFixed(5)).join(' ');

/** Height and radius up the outline of a lighthouse, with the material of the band that starts there. */
// prettier-ignore
const OUTLINE: [number, number, string][] = [
  [0, 0, 'stone'], [0, 2.3, 'stone'], [0.5, 2.1, 'stone'], [0.5, 1.5, 'red paint'], [1.6, 1.36, 'white paint'],
  [2.7, 1.22, 'red paint'], [3.8, 1.08, 'white paint'], [4.9, 0.94, 'iron'], [5.2, 1.4, 'iron'], [5.35, 1.4, 'iron'],
  [5.35, 0.72, 'lamp'], [6.3, 0.72, 'iron'], [6.3, 1.05, 'red paint'], [7.2, 0, ''],
];

const MTL = Object.entries({
  stone: 'Kd 0.5 0.5 0.48',
  'red paint': 'Kd 0.78 0.13 0.1\nKs 0.4 0.4 0.4\nNs 60',
  'white paint': 'Kd 0.88 0.87 0.82\nKs 0.3 0.3 0.3\nNs 60',
  iron: 'Kd 0.2 0.24 0.28\nKs 0.6 0.6 0.6\nNs 30',
  lamp: 'Kd 0.3 0.25 0.1\nKe 0.9 0.72 0.3',
}).map(([name, lines]) => `newmtl ${name}\n${lines}\n`);

/** An OBJ of quads, each band with a smoothing group of its own, and its MTL. */
export function lighthouse(sides = 20): File[] {
  const at = (row: number, i: number) => row * sides + (i % sides) + 1;
  const lines = [
    'mtllib lighthouse.mtl',
    ...OUTLINE.flatMap(([y, r]) =>
      range(sides).map((i) => `v ${numbers([r * Math.sin(turn(i, sides)), y, r * Math.cos(turn(i, sides))])}`),
    ),
    ...OUTLINE.slice(0, -1).flatMap(([, , material], row) => [
      `usemtl ${material}\ns ${row + 1}`,
      ...range(sides).map((i) => `f ${at(row, i)} ${at(row, i + 1)} ${at(row + 1, i + 1)} ${at(row + 1, i)}`),
    ]),
  ];
  return [new File([lines.join('\n')], 'lighthouse.obj'), new File(MTL, 'lighthouse.mtl')];
}

/** A text STL of a gear that lies on the xy plane, as a CAD program has it. */
export function gear(teeth = 12): File {
  const count = 4 * teeth;
  const section = (i: number): Point[] => {
    const rim = i % 4 < 2 ? 30 : 24;
    const outline = [[8, 0], [rim, 0], [rim, 7], [14, 7], [14, 14], [8, 14]]; // prettier-ignore
    return outline.map(([r, z]) => [r * Math.cos(turn(i % count, count)), r * Math.sin(turn(i % count, count)), z]);
  };
  const facet = (...corners: Point[]) =>
    `facet normal 0 0 0\nouter loop\n${corners.map((p) => `vertex ${numbers(p)}\n`).join('')}endloop\nendfacet\n`;
  const facets = range(count).flatMap((i) => {
    const [a, b] = [section(i), section(i + 1)];
    return a.flatMap((_, j) => [facet(a[j], b[(j + 1) % 6], a[(j + 1) % 6]), facet(a[j], b[j], b[(j + 1) % 6])]);
  });
  return new File(['solid gear\n', ...facets, 'endsolid gear\n'], 'gear.stl');
}

/** A PLY of a shell, with a colour at each vertex. */
export function shell(along = 160, around = 24): File {
  const vertices = range(along + 1).flatMap((i) =>
    range(around).map((j) => {
      const [u, v] = [3.5 * turn(i, along) + 2.2, turn(j, around)];
      const size = Math.exp(0.13 * u);
      const r = size * (1 + 0.95 * Math.cos(v));
      const band = 0.5 + 0.5 * Math.cos(5 * v);
      const color = [245 - 60 * band, 225 - 130 * band, 195 - 140 * band].map(Math.round);
      return numbers([r * Math.cos(u), size * (0.95 * Math.sin(v) - 2.2), r * Math.sin(u), ...color]);
    }),
  );
  const at = (i: number, j: number) => i * around + (j % around);
  const faces = range(along).flatMap((i) =>
    range(around).map((j) => `4 ${at(i, j)} ${at(i, j + 1)} ${at(i + 1, j + 1)} ${at(i + 1, j)}`),
  );
  const header = [
    `ply\nformat ascii 1.0\nelement vertex ${vertices.length}`,
    ...['float x', 'float y', 'float z', 'uchar red', 'uchar green', 'uchar blue'].map((one) => `property ${one}`),
    `element face ${faces.length}\nproperty list uchar int vertex_indices\nend_header`,
  ];
  return new File([[...header, ...vertices, ...faces].join('\n')], 'shell.ply');
}

/** A glTF of three linked rings: one triangle strip, placed by three nodes with three materials. */
export function rings(along = 48, around = 16): File {
  /** A position and its normal. */
  const point = (i: number, j: number): Point => {
    const [u, v] = [turn(i % along, along), turn(j % around, around)];
    const [x, y, z] = [Math.cos(v) * Math.cos(u), Math.cos(v) * Math.sin(u), Math.sin(v)];
    return [Math.cos(u) + 0.22 * x, Math.sin(u) + 0.22 * y, 0.22 * z, x, y, z];
  };
  const strip = range(along).flatMap((i) => range(around + 1).flatMap((j) => [...point(i, j), ...point(i + 1, j)]));
  const bytes = new Uint8Array(new Float32Array(strip).buffer);
  const looks = [
    { baseColorFactor: [1, 0.6, 0.14, 1], metallicFactor: 1, roughnessFactor: 0.45 },
    { baseColorFactor: [0.02, 0.2, 0.6, 1], metallicFactor: 0, roughnessFactor: 0.3 },
    { baseColorFactor: [0.6, 0.1, 0.04, 1], metallicFactor: 0, roughnessFactor: 0.9 },
  ];
  const json = {
    asset: { version: '2.0' },
    scenes: [{ nodes: [0, 1, 2] }],
    nodes: range(3).map((i) => ({
      mesh: i,
      translation: [1.4 * i, 0, 0],
      rotation: i % 2 ? [Math.SQRT1_2, 0, 0, Math.SQRT1_2] : [0, 0, 0, 1],
    })),
    meshes: range(3).map((material) => ({
      primitives: [{ attributes: { POSITION: 0, NORMAL: 1 }, mode: 5, material }],
    })),
    materials: looks.map((pbrMetallicRoughness) => ({ pbrMetallicRoughness })),
    accessors: [0, 12].map((byteOffset) => ({
      bufferView: 0,
      byteOffset,
      componentType: 5126,
      count: strip.length / 6,
      type: 'VEC3',
    })),
    bufferViews: [{ buffer: 0, byteLength: bytes.length, byteStride: 24 }],
    buffers: [
      { uri: `data:application/gltf-buffer;base64,${btoa(String.fromCharCode(...bytes))}`, byteLength: bytes.length },
    ],
  };
  return new File([JSON.stringify(json)], 'rings.gltf');
}
