import { cross, dot, scale, type Vec3 } from '../math/vec3';
import { isDue, type Work } from '../math/work';
import type { Hit } from '../probe/rays';
import type { ScreenMesh } from './screenMeshes';

// Which triangle each sample of a picture sees, by Olano and Greer's "Triangle Scan Conversion using 2D Homogeneous
// Coordinates" (1997). It finds what the probe's rays would find, in a fraction of their time.

/** Some rows of a picture, with one layer of what their samples see. The lists go by row, by pixel and by sample. */
export interface Band {
  width: number;
  top: number;
  rows: number;
  /** Where a pixel's samples lie in it, from its top left. */
  spots: readonly (readonly [number, number])[];
  /** A sample looks only beyond this depth. It is infinite once nothing more shows through. */
  from: Float64Array;
  /** The nearest triangle beyond that, if there is one, and its depth. */
  facets: (Facet | undefined)[];
  depths: Float64Array;
}

/** A triangle in the picture. At (x, y), each corner's weight is in proportion to `edges[k]` · (x, y, 1). */
export interface Facet {
  mesh: ScreenMesh;
  triangle: number;
  edges: [Vec3, Vec3, Vec3];
  depths: Vec3;
  back: boolean;
}

/** Undefined for a triangle that is seen edge on. */
function facetOf(mesh: ScreenMesh, triangle: number): Facet | undefined {
  const { vertices: v, indices, part } = mesh;
  const i = 4 * indices[3 * triangle];
  const j = 4 * indices[3 * triangle + 1];
  const k = 4 * indices[3 * triangle + 2];
  const a: Vec3 = [v[i], v[i + 1], v[i + 2]];
  const b: Vec3 = [v[j], v[j + 1], v[j + 2]];
  const c: Vec3 = [v[k], v[k + 1], v[k + 2]];
  const turn = Math.sign(dot(a, cross(b, c)));
  if (!turn) return undefined;
  return {
    mesh,
    triangle,
    // Two neighbours get exact opposites for the edge between them, so no sample falls through.
    edges: [scale(cross(b, c), turn), scale(cross(c, a), turn), scale(cross(a, b), turn)],
    depths: [v[i + 3], v[j + 3], v[k + 3]],
    // y points down, so a front turns the negative way.
    back: turn > 0 !== part.mirrored,
  };
}

/** The corners' weights at a place in the picture. One is negative outside the triangle. */
export function weightsAt({ edges }: Facet, x: number, y: number): Vec3 {
  const a = edges[0][0] * x + (edges[0][1] * y + edges[0][2]);
  const b = edges[1][0] * x + (edges[1][1] * y + edges[1][2]);
  const c = edges[2][0] * x + (edges[2][1] * y + edges[2][2]);
  const sum = Math.abs(a + b + c);
  return [a / sum, b / sum, c / sum];
}

export const hitOf = ({ mesh, triangle, depths, back }: Facet, weights: Vec3): Hit => ({
  part: mesh.part,
  triangle,
  t: dot(weights, depths),
  weights,
  back,
});

/** The pixels from `low` to `high` that a triangle may touch, along x (0) or y (1). The end is not one of them. */
function spanOf(
  { vertices, indices }: ScreenMesh,
  triangle: number,
  axis: number,
  low: number,
  high: number,
): number[] {
  let least = Infinity;
  let most = -Infinity;
  let behind = 0;
  for (let k = 0; k < 3; k++) {
    const at = 4 * indices[3 * triangle + k];
    if (vertices[at + 2] <= 0) behind++;
    least = Math.min(least, vertices[at + axis] / vertices[at + 2]);
    most = Math.max(most, vertices[at + axis] / vertices[at + 2]);
  }
  // One that passes the eye can reach anywhere.
  if (behind) return [low, behind < 3 ? high : low];
  return [Math.max(low, Math.floor(least)), Math.min(high, Math.ceil(most))];
}

/** Rounding must not choose between two surfaces in one plane. */
const NEARER = 1 - 1e-9;

type IsThere = (hit: Hit) => boolean;

function coverRow(band: Band, facet: Facet, y: number, left: number, right: number, isThere?: IsThere): void {
  const { spots, from, facets, depths } = band;
  const { edges, depths: corners } = facet;
  for (let s = 0; s < spots.length; s++) {
    const down = y + spots[s][1];
    // As in `weightsAt`, written out: this is the innermost loop.
    const a0 = edges[0][1] * down + edges[0][2];
    const b0 = edges[1][1] * down + edges[1][2];
    const c0 = edges[2][1] * down + edges[2][2];
    for (let x = left; x < right; x++) {
      const across = x + spots[s][0];
      const a = edges[0][0] * across + a0;
      const b = edges[1][0] * across + b0;
      const c = edges[2][0] * across + c0;
      if (a < 0 || b < 0 || c < 0) continue;
      const depth = (a * corners[0] + b * corners[1] + c * corners[2]) / (a + b + c);
      const at = ((y - band.top) * band.width + x) * spots.length + s;
      if (!(depth > from[at] && depth < depths[at] * NEARER)) continue;
      if (isThere && !isThere(hitOf(facet, weightsAt(facet, across, down)))) continue;
      depths[at] = depth;
      facets[at] = facet;
    }
  }
}

/** Finds the next layer of a band: the nearest triangle beyond `from`, of those that `isThere`. */
export function* cover(band: Band, meshes: ScreenMesh[], isThere: IsThere): Work<void> {
  const { width, top, rows } = band;
  band.facets.fill(undefined);
  band.depths.fill(Infinity);
  let pixels = 0;
  for (const mesh of meshes) {
    const { oneSided, front, back } = mesh.part;
    const test = !mesh.ink && (oneSided || front.cutoff || back.cutoff) ? isThere : undefined;
    for (let triangle = 0; triangle < mesh.indices.length / 3; triangle++) {
      if (isDue(triangle)) yield;
      const down = spanOf(mesh, triangle, 1, top, top + rows);
      const across = spanOf(mesh, triangle, 0, 0, width);
      const facet = down[0] < down[1] && across[0] < across[1] && facetOf(mesh, triangle);
      if (!facet) continue;
      for (let y = down[0]; y < down[1]; y++) {
        coverRow(band, facet, y, across[0], across[1], test);
        if ((pixels += across[1] - across[0]) < 4096) continue;
        pixels = 0;
        yield;
      }
    }
  }
}
