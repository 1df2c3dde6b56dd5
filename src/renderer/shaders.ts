import equation from '../../shaders/equation.glsl?raw';
import flatVertex from '../../shaders/flat.vert.glsl?raw';
import gouraudVertex from '../../shaders/gouraud.vert.glsl?raw';
import interpolatedFragment from '../../shaders/interpolated.frag.glsl?raw';
import lightList from '../../shaders/light-list.glsl?raw';
import lightTable from '../../shaders/light-table.glsl?raw';
import lights from '../../shaders/lights.glsl?raw';
import lobe from '../../shaders/lobe.glsl?raw';
import maps from '../../shaders/maps.glsl?raw';
import blinn from '../../shaders/models/blinn.glsl?raw';
import lambert from '../../shaders/models/lambert.glsl?raw';
import phong from '../../shaders/models/phong.glsl?raw';
import toon from '../../shaders/models/toon.glsl?raw';
import normalMap from '../../shaders/normal-map.glsl?raw';
import output from '../../shaders/output.glsl?raw';
import phongFragment from '../../shaders/phong.frag.glsl?raw';
import phongVertex from '../../shaders/phong.vert.glsl?raw';
import pixel from '../../shaders/pixel.glsl?raw';
import reflectance from '../../shaders/reflectance.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import vertex from '../../shaders/vertex.glsl?raw';
import viewsFragment from '../../shaders/views.frag.glsl?raw';
import { LIGHT_TYPES } from '../scene/defaults';
import type { Interpolation, Light, ReflectionModel } from '../scene/types';
import { LIGHT_ROWS, type LightLayout } from './lights';
import type { ShaderSources } from './program';

/** Everything that decides a shader's text. Colours, positions and exponents are uniforms, and never recompile. */
export interface Variant {
  interpolation: Interpolation;
  model: ReflectionModel;
  /** False for a diagnostic view. */
  lit: boolean;
  lights: LightLayout;
  /** Names for `#ifdef`. */
  flags: string[];
}

const MODELS: Record<ReflectionModel, string> = { lambert, phong, blinn, toon };

const call = (type: Light['type'], index: number | string): string =>
  `addLight(${index}, ${type}Light(${index}, p), n, v, diffuse, specular);`;

/** A list of lights is unrolled. A table is looped over, so one shader serves any number. */
function addEachLight({ table, types }: LightLayout): string {
  if (!table) return types.map(call).join(' ');
  const loops = types.map((type) => `for (; i < uLightEnds[${LIGHT_TYPES.indexOf(type)}]; i++) ${call(type, 'i')}`);
  return `int i = 0; ${loops.join(' ')}`;
}

/** The one place where the files in shaders/ are put together. */
export function assemble({ interpolation, model, lit, lights: layout, flags }: Variant): ShaderSources {
  const defines = [
    ...flags,
    `LIGHT_ROWS ${LIGHT_ROWS}`,
    `LIGHT_COUNT ${layout.types.length || 1}`,
    `ADD_EACH_LIGHT ${addEachLight(layout)}`,
  ].map((define) => `#define ${define}`);
  const lighting = [lobe, reflectance, MODELS[model], layout.table ? lightTable : lightList, lights, equation];
  const [vertexFiles, fragmentFiles] =
    interpolation === 'phong' || !lit
      ? [[phongVertex], [varyings, normalMap, ...(lit ? [...lighting, phongFragment] : [viewsFragment])]]
      : [[...lighting, interpolation === 'flat' ? flatVertex : gouraudVertex], [interpolatedFragment]];
  return {
    vertex: [...defines, vertex, ...vertexFiles].join('\n'),
    fragment: [...defines, maps, output, pixel, ...fragmentFiles].join('\n'),
  };
}
