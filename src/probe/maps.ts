import { add, addScaled, dot, multiply, normalize, scale, subtract, ZERO, type Vec3 } from '../math/vec3';
import { blockOf, placeTexture, type Placed } from '../stage/mapping';
import type { LoadedMap } from '../stage/maps';
import type { Surface } from '../stage/stage';
import { sampleTexture, type Footprint, type Texel } from '../textures/sample';
import { blend, localCornersOf, uvsOf, verticesOf } from './point';
import type { Hit } from './rays';
import type { Probe } from './types';

// The twins of maps.glsl and normal-map.glsl, in shaders/textures.

type Mapping = Placed & { pyramid?: { volume: boolean } };

export const rgbOf = ([r, g, b]: Texel): Vec3 => [r, g, b];

/** The texture coordinates at the hit triangle's corners. */
function coordinatesOf(hit: Hit, map: Mapping): Vec3[] {
  const [x, y, z, w] = blockOf(hit.part.mesh.box);
  const plain = map.pyramid?.volume ? localCornersOf(hit).map((corner) => addScaled([x, y, z], corner, w)) : uvsOf(hit);
  const placement = placeTexture(map);
  return plain.map(([s, t, r]) => multiply(blend(placement, [s, t, 1]), [1, 1, r]));
}

export function footprintOf(hit: Hit, map: Mapping, [dx, dy]: Vec3[]): Footprint {
  const corners = coordinatesOf(hit, map);
  return { at: blend(corners, hit.weights), dx: blend(corners, dx), dy: blend(corners, dy) };
}

export function readTexels(hit: Hit, maps: Surface['maps'], steps: Vec3[]): Probe['texels'] {
  const slots = (['map', 'normalMap', 'specularMap', 'emissionMap'] as const).filter((slot) => maps[slot]);
  return Object.fromEntries(
    slots.map((slot) => [slot, sampleTexture(maps[slot]!, footprintOf(hit, maps[slot]!, steps))]),
  );
}

export const rampOf =
  (ramp: LoadedMap) =>
  (nDotL: number): Vec3 =>
    rgbOf(sampleTexture(ramp, { at: [Math.min(nDotL, 0.9999), 0.5, 0], dx: ZERO, dy: ZERO }));

export function bendNormal(hit: Hit, n: Vec3, map: LoadedMap, texel: Texel): Vec3 {
  const edgesOf = ([a, b, c]: Vec3[]): Vec3[] => [subtract(b, a), subtract(c, a)];
  const edges = edgesOf(verticesOf(hit).map((vertex) => vertex.position));
  const [[s1, t1], [s2, t2]] = edgesOf(coordinatesOf(hit, map));
  const turn = Math.sign(s1 * t2 - s2 * t1);
  const along = (weights: number[]): Vec3 => {
    const tangent = scale(blend(edges, weights), turn);
    return normalize(addScaled(tangent, n, -dot(n, tangent)));
  };
  const [x, y, z] = texel.map((value) => 2 * value - 1);
  const tilt = hit.back ? -map.strength : map.strength;
  return normalize(blend([along([t2, -t1]), along([-s2, s1]), n], [x * tilt, y * (map.greenDown ? -tilt : tilt), z]));
}

/** `base` is emission + ambient + diffuse, less the `emission` that has a map of its own. */
export function applyMaps(base: Vec3, specular: Vec3, texels: Probe['texels'], decal: boolean, emission = ZERO): Vec3 {
  const { map, specularMap, emissionMap } = texels;
  const shine = specularMap ? multiply(specular, rgbOf(specularMap)) : specular;
  const added = emissionMap ? add(shine, multiply(emission, rgbOf(emissionMap))) : shine;
  if (!map) return add(base, added);
  return decal ? blend([add(base, added), rgbOf(map)], [1 - map[3], map[3]]) : add(multiply(rgbOf(map), base), added);
}
