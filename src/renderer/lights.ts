import { sidesOfArea } from '../lighting/area';
import { coneOf } from '../lighting/incidence';
import { normalize, scale, ZERO, type Vec3 } from '../math/vec3';
import { LIGHT_TYPES } from '../scene/defaults';
import { MAX_LIGHTS } from '../scene/limits';
import { coefficientsOf } from '../scene/resolve';
import type { CompleteLight, Light } from '../scene/types';
import type { Device } from './device';
import type { Uniforms } from './program';
import { WORLD, type Space } from './space';
import { bindTexture, createTexture } from './texture';

/** Three-number rows for each light; shaders/lights.glsl says what they hold. */
export const LIGHT_ROWS = 7;

/** Up to here unrolled lights shade faster than a loop, in software WebGL. Each count is a shader of its own. */
const MAX_UNROLLED = 6;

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
  /** If there is just one light, its colours. The shader expects them multiplied into the material's. */
  sole?: { diffuse: Vec3; specular: Vec3 };
  uniforms: Uniforms;
}

/** Which rows a shader has to read. This goes by what the lights have, so that editing a value seldom changes it. */
export const needsOfLights = (lights: readonly CompleteLight[]): Record<string, boolean> => ({
  TWO_COLOR_LIGHTS: lights.some((light) => light.diffuse !== undefined || light.specular !== undefined),
  FADING_LIGHTS: lights.some((light) => 'attenuation' in light && attenuationOf(light).join() !== '1,0,0'),
});

function attenuationOf(light: CompleteLight): Vec3 {
  const { constant = 1, linear = 0, quadratic = 0 } = 'attenuation' in light ? light.attenuation : {};
  return [constant, linear, quadratic];
}

function shapeRowsOf(light: CompleteLight, space: Space): Vec3[] {
  if (light.type === 'area') return sidesOfArea(light).map(space.vector);
  if (light.type !== 'spot') return [ZERO, ZERO];
  const { outer, inner, exponent } = coneOf(light);
  return [space.vector(normalize(light.direction)), [exponent, outer, 1 / Math.max(inner - outer, 1e-12)]];
}

function rowsOf(light: CompleteLight, space: Space): number[] {
  const { diffuse, specular } = coefficientsOf(light);
  const place =
    light.type === 'directional' ? space.vector(normalize(scale(light.direction, -1))) : space.point(light.position);
  const [first, second] = shapeRowsOf(light, space);
  const casts = Number(light.castShadow !== false);
  return [...place, ...diffuse, ...specular, ...attenuationOf(light), ...first, ...second, casts, 0, 0];
}

const typeOf = (light: CompleteLight): Light['type'] => light.type;

const groupsOf = (all: readonly CompleteLight[], casters: CompleteLight[]): CompleteLight[][] =>
  LIGHT_TYPES.map((type) => all.filter((light) => light.enabled && light.type === type && !casters.includes(light)));

/** Hands lights to the GPU in a texture: the casters, then the other enabled ones, sorted by type. */
export function uploadLightTable(
  device: Device,
  all: readonly CompleteLight[],
  casters: CompleteLight[] = [],
  space = WORLD,
): UploadedLights {
  const { gl } = device;
  const groups = groupsOf(all, casters);
  const rows = new Float32Array([casters, ...groups].flat().flatMap((light) => rowsOf(light, space)));
  const table = device.resources.use('data', 'light table', () =>
    createTexture(gl, 'uLightTable', gl.RGB32F, LIGHT_ROWS, MAX_LIGHTS),
  );
  bindTexture(gl, 'uLightTable', table);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, LIGHT_ROWS, rows.length / 3 / LIGHT_ROWS, gl.RGB, gl.FLOAT, rows);
  return {
    layout: { casters: casters.map(typeOf), table: true, types: LIGHT_TYPES.filter((_, k) => groups[k].length) },
    uniforms: { uLightEnds: groups.map((_, k) => casters.length + groups.slice(0, k + 1).flat().length) },
  };
}

/** Hands lights to the GPU in the same order, as uniforms if they are few. */
export function uploadLights(
  device: Device,
  all: readonly CompleteLight[],
  casters: CompleteLight[],
  space: Space,
): UploadedLights {
  const others = groupsOf(all, casters).flat();
  if (casters.length + others.length > MAX_UNROLLED) return uploadLightTable(device, all, casters, space);
  const rows = [...casters, ...others].flatMap((light) => rowsOf(light, space));
  return {
    layout: { casters: casters.map(typeOf), table: false, types: others.map(typeOf) },
    sole: others.length === 1 && !casters.length ? coefficientsOf(others[0]) : undefined,
    uniforms: { uLights: rows.length ? rows : Array(3 * LIGHT_ROWS).fill(0) },
  };
}
