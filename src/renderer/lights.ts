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
export const LIGHT_ROWS = 5;

/** Unrolled lights shade fastest, but each one lengthens the compile. */
const MAX_UNROLLED = 8;

/** How a shader reads its lights: as a list with each light's type, or as a table with the types that occur in it. */
export interface LightLayout {
  table: boolean;
  types: Light['type'][];
}

function rowsOf(light: CompleteLight): number[] {
  const { diffuse, specular } = coefficientsOf(light);
  const direction = 'direction' in light ? normalize(light.direction) : ZERO;
  const place = 'position' in light ? light.position : scale(direction, -1);
  const { constant = 1, linear = 0, quadratic = 0 } = 'attenuation' in light ? light.attenuation : {};
  const { outer = 0, inner = 0, exponent = 0 } = light.type === 'spot' ? coneOf(light) : {};
  // prettier-ignore
  return [
    ...place, exponent,
    ...diffuse, outer,
    ...specular, 1 / Math.max(inner - outer, 1e-12),
    constant, linear, quadratic, 0,
    ...direction, 0,
  ];
}

/** Hands the enabled lights to the GPU, sorted by type. */
export function uploadLights(
  device: Device,
  all: readonly CompleteLight[],
): { layout: LightLayout; uniforms: Uniforms } {
  const groups = LIGHT_TYPES.map((type) => all.filter((light) => light.enabled && light.type === type));
  const lights = groups.flat();
  const rows = lights.flatMap(rowsOf);
  const types = lights.map((light) => light.type);
  if (lights.length <= MAX_UNROLLED) {
    return {
      layout: { table: false, types },
      uniforms: { uLights: rows.length ? rows : Array(4 * LIGHT_ROWS).fill(0) },
    };
  }

  const { gl } = device;
  const table = device.resources.use('data', 'light table', () =>
    createTexture(gl, 'uLightTable', gl.RGBA32F, LIGHT_ROWS, MAX_LIGHTS),
  );
  bindTexture(gl, 'uLightTable', table);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, LIGHT_ROWS, lights.length, gl.RGBA, gl.FLOAT, new Float32Array(rows));
  const uLightEnds = [1, 2, 3, 4].map((kinds) => groups.slice(0, kinds).flat().length);
  return { layout: { table: true, types: [...new Set(types)] }, uniforms: { uLightEnds } };
}
