import { asidesOfArea, pointsOfArea } from '../lighting/area';
import type { Context } from '../lighting/equation';
import { incidenceOf } from '../lighting/incidence';
import { addScaled, cross, distance, dot, length, normalize, subtract, type Vec3 } from '../math/vec3';
import type { CompleteLight } from '../scene/types';
import { partCasts } from '../stage/stage';
import { blocksLight } from './holes';
import { interpolate, verticesOf } from './point';
import { firstHit, type Hit, type ProbeStage } from './rays';

export interface Sight extends Required<Pick<Context, 'sees'>> {
  /** V for the whole of a light. */
  share(light: CompleteLight): number;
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
  const isClear = (direction: Vec3, reach: number): number =>
    Number(!firstHit(stage, casters, { origin, direction }, blocksLight, 0, reach * 0.9999));
  const sees: Sight['sees'] = (light, l, reach) => {
    if (light.castShadow === false) return 1;
    if (light.type !== 'area') return isClear(l, reach);
    return asidesOfArea(light).reduce((sum, aside) => sum + isClear(addScaled(aside, l, reach), 1) / 4, 0);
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
