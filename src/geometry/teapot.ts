import { distance, type Vec3 } from '../math/vec3';
import { basis, bezierPoint } from './bezier';
import type { Sheet } from './sheets';

// The Utah teapot: Martin Newell's 1975 control points, with the bottom added later, as Frank Crow printed them in
// "The Origins of the Teapot" (1987). Its symmetries reduce the 32 patches to the rings below, in Newell's units.

/** Radius, height, and how far the inner control points of a quarter circle reach (0.56 of the radius unless given). */
type Circle = readonly [radius: number, height: number, reach?: number];

/** A tube's cross-section: two points in the plane of symmetry, and how far its sides bulge. */
type Section = readonly [x0: number, y0: number, x1: number, y1: number, bulge: number];

// prettier-ignore
const BODY: Circle[] = [
  [0, 0], [1.425, 0], [1.5, 0.075], [1.5, 0.15], [1.5, 0.225], [2, 0.45], [2, 0.9],
  [2, 1.35], [1.75, 1.875], [1.5, 2.4], [1.4375, 2.53125], [1.3375, 2.53125], [1.4, 2.4],
];
// prettier-ignore
const LID: Circle[] = [[1.3, 2.4], [1.3, 2.55], [0.4, 2.55], [0.2, 2.7], [0, 2.85], [0.8, 3.15, 0.45], [0, 3.15]];
// prettier-ignore
const HANDLE: Section[] = [
  [-2, 0.9, -1.9, 0.6, 0.3], [-2.5, 1.125, -2.65, 0.9375, 0.3], [-2.7, 1.575, -3, 1.35, 0.3], [-2.7, 1.8, -3, 1.8, 0.3],
  [-2.7, 2.025, -3, 2.25, 0.3], [-2.3, 2.025, -2.5, 2.25, 0.3], [-1.6, 2.025, -1.5, 2.25, 0.3],
];
// prettier-ignore
const SPOUT: Section[] = [
  [1.7, 1.425, 1.7, 0.6, 0.66], [2.6, 1.425, 3.1, 0.825, 0.66], [2.3, 2.1, 2.4, 2.025, 0.25], [2.7, 2.4, 3.3, 2.4, 0.25],
  [2.8, 2.475, 3.525, 2.49375, 0.25], [2.9, 2.475, 3.45, 2.5125, 0.15], [2.8, 2.4, 3.2, 2.4, 0.15],
];

function circleRing([r, y, k = 0.56 * r]: Circle): Vec3[] {
  const xs = [0, -k, -r, -r, -r, -k, 0, k, r, r, r, k, 0];
  return xs.map((x, i) => [x, y, xs[(i + 3) % 12]]);
}

/** `side` decides which way the ring runs, and so which side of the tube is its front. */
function tubeRing([x0, y0, x1, y1, bulge]: Section, side: number): Vec3[] {
  return [0, 1, 1, 0, -1, -1, 0].map((z, i) =>
    i > 1 && i < 5 ? [x1, y1, z * side * bulge] : [x0, y0, z * side * bulge],
  );
}

/** The patches of a net of control points, under one texture that runs on evenly from patch to patch. */
function patchesOf(net: Vec3[][], steps: number): Sheet[] {
  const rings = net.map((ring) => ring.map(([x, y, z]): Vec3 => [x / 2, (y - 1.5) / 2, z / 2]));
  const around = (rings[0].length - 1) / 3;
  const along = [0];
  rings.slice(1).forEach((ring, j) => along.push(along[j] + distance(ring[3], rings[j][3])));

  return Array.from({ length: (around * (rings.length - 1)) / 3 }, (_, patch): Sheet => {
    const [i, j] = [patch % around, 3 * Math.floor(patch / around)];
    const controls = rings.slice(j, j + 4).flatMap((ring) => ring.slice(3 * i, 3 * i + 4));
    const heightAt = (v: number): number => basis(v).reduce((t, weight, k) => t + weight * along[j + k], 0);
    return {
      columns: steps,
      rows: steps,
      at(u, v) {
        const { position, normal } = bezierPoint(controls, u, v);
        return { position, normal, uv: [(i + u) / around, heightAt(v) / along.at(-1)!] };
      },
    };
  });
}

/** The teapot at half Newell's size, with y up, the body's axis through the origin and the spout towards +x. */
export function teapotSheets(steps: number): Sheet[] {
  const nets = [
    BODY.map(circleRing),
    LID.map(circleRing),
    HANDLE.map((section) => tubeRing(section, -1)),
    SPOUT.map((section) => tubeRing(section, 1)),
  ];
  return nets.flatMap((net) => patchesOf(net, steps));
}
