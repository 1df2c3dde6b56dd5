import { applyTerms } from '../../lighting/equation';
import { scale, type Vec3 } from '../../math/vec3';
import { SLOTS, WRAPS } from '../../scene/textureOptions';
import { blockOf, mapsInUse } from '../../stage/mapping';
import { unplaceVector } from '../../stage/placement';
import type { Part, Stage } from '../../stage/stage';
import type { Level, Pyramid } from '../../textures/pyramid';
import { paddedLength } from './tables';

/** Rows for each material; shaders/tracer/surface.glsl and texels.glsl read them. */
const ROWS = 20;

/** All textures together. Each takes its largest level that fits an equal share. */
const TEXEL_BUDGET = 2048 * 2048;

/** Where each texture lies in the one list of texels. */
export type Shelf = Map<Pyramid, { start: number; level: Level }>;

export function shelveTextures({ scene, parts }: Stage): Shelf {
  const maps = parts.flatMap(({ front, back }) =>
    [front, back].flatMap((side) => Object.values(mapsInUse(side, scene.shading))),
  );
  const pyramids = [...new Set(maps.map((map) => map.pyramid))];
  let end = 0;
  return new Map(
    pyramids.map((pyramid) => {
      const level = pyramid.levels.find(({ data }) => data.length / 4 <= TEXEL_BUDGET / pyramids.length)!;
      const start = end;
      end += level.data.length / 4;
      return [pyramid, { start, level }];
    }),
  );
}

export function texelTable(shelf: Shelf): Uint8Array {
  const places = [...shelf.values()];
  const table = new Uint8Array(paddedLength(places.reduce((sum, { level }) => sum + level.data.length / 4, 0)));
  for (const { start, level } of places) table.set(level.data, 4 * start);
  return table;
}

/** Three rows that take a point of the world into the cube that a volume texture fills. */
function blockRows(part: Part): number[] {
  const block = blockOf(part.mesh.box);
  const sources: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1], scale(part.object.position, -1)];
  const columns = sources.map((source) => scale(unplaceVector(part, source), block[3]));
  return [0, 1, 2].flatMap((k) => columns.map((column, i) => column[k] + (i === 3 ? block[k] : 0)));
}

export function materialTable({ scene: { shading }, parts }: Stage, shelf: Shelf, lamps: number[]): Float32Array {
  const table = new Float32Array(paddedLength(2 * ROWS * parts.length));
  parts.forEach((part, index) => {
    [part.front, part.back].forEach((surface, back) => {
      const { emission, shininess, diffuse, opacity, specular, reflectivity = 0 } = applyTerms(surface, shading.terms);
      const maps = mapsInUse(surface, shading);
      const { strength = 0, greenDown = false, repeat = [1, 1] } = maps.normalMap ?? {};
      const tilt = repeat.map((times) => Math.sign(times) * strength * (back ? -1 : 1));
      const textures = SLOTS.flatMap((slot) => {
        const map = maps[slot];
        if (!map) return Array(12).fill(0);
        const { start, level } = shelf.get(map.pyramid)!;
        const placement = slot === 'ramp' ? [1, 1, 0, 0] : [...map.repeat, ...map.offset];
        const options = [WRAPS.indexOf(map.wrap), map.magFilter === 'nearest', map.pyramid.srgb, map.pyramid.volume];
        return [start, level.width, level.height, level.depth, ...placement, ...options];
      });
      // prettier-ignore
      const rows = [
        ...emission, shininess,
        ...diffuse, opacity,
        ...specular, reflectivity,
        part.object.receiveShadow !== false, lamps.includes(index), 0, 0,
        tilt[0], greenDown ? -tilt[1] : tilt[1], maps.map?.mode === 'decal', maps.map?.pyramid.volume ?? 0,
        ...blockRows(part),
        ...textures,
      ];
      table.set(rows.map(Number), 4 * ROWS * (2 * index + back));
    });
  });
  return table;
}
