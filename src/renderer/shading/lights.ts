import { sidesOfArea } from '../../lighting/area';
import { coneOf } from '../../lighting/incidence';
import { normalize, subtract, ZERO, type Vec3 } from '../../math/vec3';
import { LIGHT_TYPES } from '../../scene/defaults';
import { MAX_LIGHTS } from '../../scene/limits';
import { coefficientsOf } from '../../scene/resolve';
import { looksOneWay } from '../../scene/shadows';
import type { CompleteLight, Light } from '../../scene/types';
import type { Device } from '../gpu/device';
import type { Uniforms } from '../gpu/program';
import { bindTexture, createTexture } from '../gpu/texture';

/** Three-number rows for each light; shaders/lights/fields.glsl says what they hold. */
export const LIGHT_ROWS = 7;

/** Up to here unrolled lights shade faster than a loop, in software WebGL. Each count is a shader of its own. */
const MAX_UNROLLED = 6;

/** How a shader reads its lights. It goes by what they have, so that editing a value seldom changes it. */
export interface LightLayout {
  /** The types of the lights that cast shadows. They come first, and are always unrolled. */
  casters: Light['type'][];
  table: boolean;
  /** Of the other lights: each one's type in a list, or the types that occur in a table. */
  types: Light['type'][];
  /** Some light has a diffuse or a specular colour of its own. */
  twoColors: boolean;
  /** Some light fades with distance. */
  fading: boolean;
  /** Some spot has an exponent or a soft rim. */
  shapedCones: boolean;
  /** Some caster's shadows may take more than one map. */
  tiled: boolean;
}

function falloffOf(light: CompleteLight): Vec3 {
  const { constant = 1, linear = 0, quadratic = 0 } = 'attenuation' in light ? light.attenuation : {};
  return [constant, linear, quadratic];
}

function shapeRowsOf(light: CompleteLight): Vec3[] {
  if (light.type === 'area') return sidesOfArea(light);
  if (light.type === 'point') return [ZERO, ZERO];
  if (light.type === 'directional') return [normalize(light.direction), ZERO];
  const { outer, inner, exponent } = coneOf(light);
  return [normalize(light.direction), [exponent, outer, Math.max(inner - outer, 1e-12)]];
}

function rowsOf(light: CompleteLight, origin: Vec3): number[] {
  const { diffuse, specular } = coefficientsOf(light);
  const position = light.type === 'directional' ? ZERO : subtract(light.position, origin);
  const [first, second] = shapeRowsOf(light);
  const casts = Number(light.castShadow !== false);
  return [...position, ...diffuse, ...specular, ...falloffOf(light), ...first, ...second, casts, 0, 0];
}

const typeOf = (light: CompleteLight): Light['type'] => light.type;

const groupsOf = (all: readonly CompleteLight[], casters: CompleteLight[]): CompleteLight[][] =>
  LIGHT_TYPES.map((type) => all.filter((light) => light.enabled && light.type === type && !casters.includes(light)));

export function layoutOf(all: readonly CompleteLight[], casters: CompleteLight[]): LightLayout {
  const others = groupsOf(all, casters).flat().map(typeOf);
  const table = casters.length + others.length > MAX_UNROLLED;
  return {
    casters: casters.map(typeOf),
    table,
    types: table ? [...new Set(others)] : others,
    twoColors: all.some((light) => light.diffuse !== undefined || light.specular !== undefined),
    fading: all.some((light) => falloffOf(light).join() !== '1,0,0'),
    shapedCones: all.some((light) => light.type === 'spot' && light.exponent + light.softness > 0),
    tiled: !casters.every(looksOneWay),
  };
}

/** Hands lights to the GPU, as uniforms or in a table: the casters, then the other enabled ones, sorted by type. */
export function uploadLights(
  { gl, resources }: Device,
  all: readonly CompleteLight[],
  table: boolean,
  casters: CompleteLight[] = [],
  origin = ZERO,
): Uniforms {
  const groups = groupsOf(all, casters);
  const rows = [casters, ...groups].flat().flatMap((light) => rowsOf(light, origin));
  if (!table) return { uLights: rows.length ? rows : Array(3 * LIGHT_ROWS).fill(0) };
  const texture = resources.use('data', 'light table', () =>
    createTexture(gl, 'uLightTable', gl.RGB32F, LIGHT_ROWS, MAX_LIGHTS),
  );
  bindTexture(gl, 'uLightTable', texture);
  const count = rows.length / 3 / LIGHT_ROWS;
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, LIGHT_ROWS, count, gl.RGB, gl.FLOAT, new Float32Array(rows));
  return { uLightEnds: groups.map((_, k) => casters.length + groups.slice(0, k + 1).flat().length) };
}
