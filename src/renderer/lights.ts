import { sidesOfArea } from '../lighting/area';
import { coneOf } from '../lighting/incidence';
import { normalize, scale, ZERO } from '../math/vec3';
import { LIGHT_TYPES } from '../scene/defaults';
import { MAX_LIGHTS } from '../scene/limits';
import { coefficientsOf } from '../scene/resolve';
import type { CompleteLight, Light } from '../scene/types';
import type { Device } from './device';
import type { Uniforms } from './program';
import { bindTexture, createTexture } from './texture';

/** Four-number rows for each light; shaders/lights.glsl says what they hold. */
export const LIGHT_ROWS = 6;

/** Unrolled lights shade fastest, but each one lengthens the compile. */
const MAX_UNROLLED = 8;

/** How a shader reads its lights. */
export interface LightLayout {
  /** The types of the lights that cast shadows. They come first, and are always unrolled. */
  casters: Light['type'][];
  table: boolean;
  /** Of the other lights: each one's type in a list, or the types that occur in a table. */
  types: Light['type'][];
}

export interface UploadedLights {
  layout: LightLayout;
  uniforms: Uniforms;
}

function rowsOf(light: CompleteLight): number[] {
  const { diffuse, specular } = coefficientsOf(light);
  const direction = 'direction' in light ? normalize(light.direction) : ZERO;
  const place = 'position' in light ? light.position : scale(direction, -1);
  const [across, along] = light.type === 'area' ? sidesOfArea(light) : [direction, ZERO];
  const { constant = 1, linear = 0, quadratic = 0 } = 'attenuation' in light ? light.attenuation : {};
  const { outer = 0, inner = 0, exponent = 0 } = light.type === 'spot' ? coneOf(light) : {};
  // prettier-ignore
  return [
    ...place, exponent,
    ...diffuse, outer,
    ...specular, 1 / Math.max(inner - outer, 1e-12),
    constant, linear, quadratic, Number(light.castShadow !== false),
    ...across, 0,
    ...along, 0,
  ];
}

const typeOf = (light: CompleteLight): Light['type'] => light.type;

const groupsOf = (all: readonly CompleteLight[], casters: CompleteLight[]): CompleteLight[][] =>
  LIGHT_TYPES.map((type) => all.filter((light) => light.enabled && light.type === type && !casters.includes(light)));

/** Hands lights to the GPU in a texture: the casters, then the other enabled ones, sorted by type. */
export function uploadLightTable(
  device: Device,
  all: readonly CompleteLight[],
  casters: CompleteLight[] = [],
): UploadedLights {
  const { gl } = device;
  const groups = groupsOf(all, casters);
  const rows = new Float32Array([casters, ...groups].flat().flatMap(rowsOf));
  const table = device.resources.use('data', 'light table', () =>
    createTexture(gl, 'uLightTable', gl.RGBA32F, LIGHT_ROWS, MAX_LIGHTS),
  );
  bindTexture(gl, 'uLightTable', table);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, LIGHT_ROWS, rows.length / 4 / LIGHT_ROWS, gl.RGBA, gl.FLOAT, rows);
  return {
    layout: { casters: casters.map(typeOf), table: true, types: LIGHT_TYPES.filter((_, k) => groups[k].length) },
    uniforms: { uLightEnds: groups.map((_, k) => casters.length + groups.slice(0, k + 1).flat().length) },
  };
}

/** Hands lights to the GPU in the same order, as uniforms if they are few. */
export function uploadLights(device: Device, all: readonly CompleteLight[], casters: CompleteLight[]): UploadedLights {
  const others = groupsOf(all, casters).flat();
  if (casters.length + others.length > MAX_UNROLLED) return uploadLightTable(device, all, casters);
  const rows = [...casters, ...others].flatMap(rowsOf);
  return {
    layout: { casters: casters.map(typeOf), table: false, types: others.map(typeOf) },
    uniforms: { uLights: rows.length ? rows : Array(4 * LIGHT_ROWS).fill(0) },
  };
}
