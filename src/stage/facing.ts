import { boxOf } from '../geometry/box';
import type { PreparedMesh } from '../geometry/prepare';
import { memo } from '../math/memo';
import { cross, dot, length, normalize, scale, subtract, tripleAt } from '../math/vec3';
import { unplaceVector } from './placement';
import type { Part, Side } from './stage';
import type { View } from './view';

/** A GPU rounds corners to its grid, which can turn a small triangle round if it is this near to edge-on, as a cosine. */
const EDGE_ON = 0.05;

/** Four numbers for each triangle: its unit normal, and how far its plane lies along that. */
const planesOf = /* @__PURE__ */ memo(({ positions, indices }: PreparedMesh): Float64Array => {
  const planes = new Float64Array((4 * indices.length) / 3);
  for (let t = 0; t < indices.length / 3; t++) {
    const [a, b, c] = tripleAt(indices, t).map((index) => tripleAt(positions, index));
    const normal = normalize(cross(subtract(b, a), subtract(c, a)));
    planes.set([...normal, dot(normal, a)], 4 * t);
  }
  return planes;
});

/** The indices of the triangles that turn `side` to the eye in any of these parts, and perhaps of a few others. */
function sift(parts: Part[], side: Side, { eye, forward, orthographic }: View): Uint32Array {
  // Each part puts the eye somewhere else in the mesh's own space. An orthographic eye is only a direction.
  const eyes: number[] = [];
  for (const part of parts) {
    eyes.push(...unplaceVector(part, orthographic ? scale(forward, -1) : subtract(eye, part.object.position)));
  }
  const { min, max } = boxOf(eyes);
  const slack = EDGE_ON * Math.max(length(min), length(max));
  const sign = side === 'front' ? 1 : -1;
  const { indices } = parts[0].mesh;
  const planes = planesOf(parts[0].mesh);
  const kept = new Uint32Array(indices.length);
  let count = 0;
  for (let t = 0; t < indices.length / 3; t++) {
    // How far the box of eyes reaches out on that side of the triangle.
    let height = orthographic ? 0 : -sign * planes[4 * t + 3];
    for (let k = 0; k < 3; k++)
      height += Math.max(sign * planes[4 * t + k] * min[k], sign * planes[4 * t + k] * max[k]);
    for (let k = 0; k < 3 && height > -slack; k++) kept[count++] = indices[3 * t + k];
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
