import { boxOf } from '../geometry/box';
import { memo } from '../math/memo';
import { cross, dot, length, scale, subtract, tripleAt, type Vec3 } from '../math/vec3';
import { unplaceVector } from './placement';
import type { Part, Side } from './stage';
import type { View } from './view';

/** A GPU rounds corners to its grid, which can turn a small triangle round if it is this near to edge-on, as a cosine. */
const EDGE_ON = 0.05;

/** The indices of the triangles that turn `side` to the eye in any of these parts, and perhaps of a few others. */
function sift(parts: Part[], side: Side, { eye, forward, orthographic }: View): Uint32Array {
  const { positions, indices } = parts[0].mesh;
  // Each part puts the eye somewhere else in the mesh's own space. An orthographic eye is only a direction.
  const toEye = ({ object }: Part): Vec3 => (orthographic ? scale(forward, -1) : subtract(eye, object.position));
  const { min, max } = boxOf(parts.flatMap((part) => unplaceVector(part, toEye(part))));
  const slack = EDGE_ON * Math.max(length(min), length(max));
  const kept = new Uint32Array(indices.length);
  let count = 0;
  for (let at = 0; at < indices.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((k) => tripleAt(positions, indices[at + k]));
    const outward = scale(cross(subtract(b, a), subtract(c, a)), side === 'front' ? 1 : -1);
    const highest = outward.reduce((sum, part, axis) => sum + part * (part > 0 ? max : min)[axis], 0);
    if (highest + slack * length(outward) < (orthographic ? 0 : dot(outward, a))) continue;
    for (let k = 0; k < 3; k++) kept[count++] = indices[at + k];
  }
  return kept.subarray(0, count);
}

const sifted = /* @__PURE__ */ memo<Part[], Partial<Record<Side, [from: string, indices: Uint32Array]>>>(() => ({}));

/** Sifts the one mesh of some parts. It gives the same array until the eye moves. */
export function trianglesShowing(parts: Part[], side: Side, view: View): Uint32Array {
  const known = sifted(parts);
  const from = view.orthographic ? `along ${view.forward}` : `${view.eye}`;
  if (known[side]?.[0] !== from) known[side] = [from, sift(parts, side, view)];
  return known[side][1];
}
