import { cornersOfArea } from '../lighting/area';
import { asidesOfArea, pointsOfArea } from '../lighting/areaPoints';
import type { Context } from '../lighting/equation';
import { incidenceOf } from '../lighting/incidence';
import { memo } from '../math/memo';
import { add, addScaled, cross, distance, dot, length, normalize, subtract, type Vec3 } from '../math/vec3';
import type { CompleteLight } from '../scene/types';
import { unplaceVector } from '../stage/placement';
import { partCasts, type Part } from '../stage/stage';
import { blocksLight } from './holes';
import { interpolate, verticesOf } from './point';
import { firstHit, type Hit, type ProbeStage } from './rays';

export interface Sight extends Required<Pick<Context, 'sees'>> {
  /** V for the whole of a light. */
  share(light: CompleteLight): number;
}

/** Whether a part's box reaches into the shaft from a point to the box round some corners. */
function meetsShaft(part: Part, origin: Vec3, corners: Vec3[]): boolean {
  const { min, max } = part.mesh.box;
  const start = unplaceVector(part, subtract(origin, part.object.position));
  const rays = corners.map((corner) => unplaceVector(part, subtract(corner, origin)));
  let [from, to] = [0, 1];
  /** Keeps the stretch of the shaft where t · slope ≤ limit. */
  function keep(slope: number, limit: number): void {
    if (slope > 0) to = Math.min(to, limit / slope);
    else if (slope < 0) from = Math.max(from, limit / slope);
    else if (limit < 0) to = -1;
  }
  for (let k = 0; k < 3; k++) {
    const slopes = rays.map((ray) => ray[k]);
    keep(Math.min(...slopes), max[k] - start[k]);
    keep(-Math.max(...slopes), start[k] - min[k]);
  }
  return from <= to;
}

/** What a point sees of each light, found with rays. A shadow map differs only at a shadow's edge. */
export function sightFrom(stage: ProbeStage, hit: Hit): Sight {
  const vertices = verticesOf(hit);
  const { position, normal } = interpolate(vertices, hit.weights);
  const [a, b, c] = vertices.map((vertex) => vertex.position);
  const facet = normalize(cross(subtract(b, a), subtract(c, a)));
  // Lifted as in shaders/tracer/surface.glsl, so that flat triangles do not shadow the curve they stand for.
  const origin = vertices.reduce(
    (lifted, vertex, k) => {
      const unit = normalize(vertex.normal);
      return addScaled(lifted, unit, hit.weights[k] * Math.max(dot(subtract(vertex.position, position), unit), 0));
    },
    addScaled(position, facet, Math.sign(dot(facet, normal)) * 1e-6 * (distance(a, b) + length(position))),
  );
  const casters = hit.part.object.receiveShadow === false ? [] : stage.parts.filter(partCasts);
  const isClear = (parts: Part[], direction: Vec3, reach: number): number =>
    Number(!firstHit(stage, parts, { origin, direction }, blocksLight, 0, reach * 0.9999));
  // An area light takes 256 rays, which most points can do without. The rays reach a little past its edges.
  const castersOf = memo((light: CompleteLight & { type: 'area' }) => {
    const corners = cornersOfArea({ ...light, width: 1.1 * light.width, height: 1.1 * light.height });
    const lift = subtract(origin, position);
    return casters.filter((part) =>
      meetsShaft(
        part,
        origin,
        corners.map((corner) => add(corner, lift)),
      ),
    );
  });
  const sees: Sight['sees'] = (light, l, reach) => {
    if (light.castShadow === false) return 1;
    if (light.type !== 'area') return isClear(casters, l, reach);
    const parts = castersOf(light);
    if (!parts.length) return 1;
    return asidesOfArea(light).reduce((sum, aside) => sum + isClear(parts, addScaled(aside, l, reach), 1) / 4, 0);
  };

  const shares = new Map<CompleteLight, number>();
  function share(light: CompleteLight): number {
    if (!shares.has(light)) {
      const rays = (light.type === 'area' ? pointsOfArea(light) : [undefined]).map((source) =>
        incidenceOf(light, position, source),
      );
      shares.set(light, rays.reduce((sum, ray) => sum + sees(light, ray.l, ray.distance), 0) / rays.length);
    }
    return shares.get(light)!;
  }
  return { sees, share };
}
