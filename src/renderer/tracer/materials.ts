import { applyTerms } from '../../lighting/equation';
import { scale, ZERO, type Vec3 } from '../../math/vec3';
import { indexAmong } from '../../reflection/combine';
import type { Model, Parameters } from '../../reflection/model';
import { reflectionOf } from '../../scene/resolve';
import { SLOTS, WRAPS, type Slot } from '../../scene/textureOptions';
import { blockOf, mapsInUse, placeTexture, UNPLACED } from '../../stage/mapping';
import type { LoadedMap } from '../../stage/maps';
import { unplaceVector } from '../../stage/placement';
import type { Part, Side, Stage } from '../../stage/stage';
import type { Level, Pyramid } from '../../textures/pyramid';
import { paddedLength } from './tables';

/** Rows for each material, which shaders/tracer reads. One for each of its model's parameters follows them. */
export const FIXED_ROWS = 9 + 4 * SLOTS.length;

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

/** shaders/tracer/texels.glsl says what these hold. */
function textureRows(slot: Slot, map: LoadedMap | undefined, shelf: Shelf): (number | boolean)[] {
  if (!map) return Array(16).fill(0);
  const { start, level } = shelf.get(map.pyramid)!;
  const [s, t, shift] = placeTexture(slot === 'ramp' ? UNPLACED : map);
  // prettier-ignore
  return [
    start, level.width, level.height, level.depth,
    s[0], s[1], t[0], t[1],
    ...shift, map.pyramid.volume,
    WRAPS.indexOf(map.wrap), WRAPS.indexOf(map.wrapT), map.magFilter === 'nearest', map.pyramid.srgb,
  ];
}

const parameterRows = (parameters: Parameters): number[] =>
  Object.values(parameters).flatMap((value) => (typeof value === 'number' ? [value, 0, 0, 0] : [...value, 0]));

function rowsOf(
  { scene: { shading } }: Stage,
  part: Part,
  side: Side,
  shelf: Shelf,
  isLamp: boolean,
  models: Model[],
): number[] {
  const surface = part[side];
  const material = applyTerms(surface, shading.terms);
  const { emission, shininess, diffuse, opacity, specular, reflectivity = 0 } = material;
  const { model, inputs } = reflectionOf(material, shading);
  const maps = mapsInUse(surface, shading);
  const { strength = 0, greenDown = false } = maps.normalMap ?? {};
  const tilt = side === 'front' ? strength : -strength;
  // prettier-ignore
  return [
    ...(side === 'back' && part.oneSided ? ZERO : emission), shininess,
    ...diffuse, opacity,
    ...specular, reflectivity,
    part.object.receiveShadow !== false, isLamp, model.glossExponent?.(inputs) ?? -1, indexAmong(models, model),
    part.oneSided, surface.cutoff, surface.shadowCutoff, surface.blends,
    tilt, greenDown ? -tilt : tilt, maps.map?.mode === 'decal', 0,
    ...blockRows(part),
    ...SLOTS.flatMap((slot) => textureRows(slot, maps[slot], shelf)),
    ...parameterRows(model.parameters?.(inputs) ?? {}),
  ].map(Number);
}

/** The front and the back of each part, with the same number of rows for each. */
export function materialTable(
  stage: Stage,
  shelf: Shelf,
  lamps: number[],
  models: Model[],
): { table: Float32Array; rows: number } {
  const materials = stage.parts.flatMap((part, index) =>
    (['front', 'back'] as const).map((side) => rowsOf(stage, part, side, shelf, lamps.includes(index), models)),
  );
  const rows = materials.reduce((most, { length }) => Math.max(most, length / 4), 0);
  const table = new Float32Array(paddedLength(rows * materials.length));
  materials.forEach((material, index) => table.set(material, 4 * rows * index));
  return { table, rows };
}
