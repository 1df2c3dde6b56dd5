import equation from '../../shaders/equation.glsl?raw';
import flatVertex from '../../shaders/flat.vert.glsl?raw';
import gouraudVertex from '../../shaders/gouraud.vert.glsl?raw';
import interpolatedFragment from '../../shaders/interpolated.frag.glsl?raw';
import lightList from '../../shaders/light-list.glsl?raw';
import lightTable from '../../shaders/light-table.glsl?raw';
import lights from '../../shaders/lights.glsl?raw';
import lobe from '../../shaders/lobe.glsl?raw';
import blinn from '../../shaders/models/blinn.glsl?raw';
import lambert from '../../shaders/models/lambert.glsl?raw';
import phong from '../../shaders/models/phong.glsl?raw';
import toon from '../../shaders/models/toon.glsl?raw';
import output from '../../shaders/output.glsl?raw';
import phongFragment from '../../shaders/phong.frag.glsl?raw';
import phongVertex from '../../shaders/phong.vert.glsl?raw';
import pixel from '../../shaders/pixel.glsl?raw';
import reflectance from '../../shaders/reflectance.glsl?raw';
import varyings from '../../shaders/varyings.glsl?raw';
import vertex from '../../shaders/vertex.glsl?raw';
import { LIGHT_TYPES } from '../scene/defaults';
import { MAX_LIGHTS } from '../scene/limits';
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

/** The files of shaders/shadows. */
export interface ShadowSources {
  visibility: string;
  perPixel: string;
  perVertexVertex: string;
  perVertexFragment: string;
}

/** GLSL that stays out of the first download. Each is there if the scene needs it. */
export interface LateSources {
  textures?: Record<'maps' | 'normalMap' | 'views', string>;
  area?: string;
  shadows?: ShadowSources;
}

const MODELS: Record<ReflectionModel, string> = { lambert, phong, blinn, toon };

function call(type: Light['type'], index: number | string, casts = false): string {
  const area = type === 'area';
  const incidence = `${type}Light(${index}, ${area ? 'k, ' : ''}p)`;
  const add = casts ? `addCaster(${index}, ${area ? 'k' : -1}, ${incidence}` : `addLight(${index}, ${incidence}`;
  return `${area ? 'for (int k = 0; k < AREA_POINTS; k++) ' : ''}${add}, point);`;
}

/**
 * A list of lights is unrolled. A table is looped over, so one shader serves any number. No type in it is without a
 * light, so a `do` loop serves, which in software WebGL is a pass cheaper than `for`.
 */
function addEachLight({ casters, table, types }: LightLayout): string {
  const others = table
    ? [
        `int end, i = ${casters.length};`,
        ...types.map(
          (type) => `end = uLightEnds[${LIGHT_TYPES.indexOf(type)}]; do ${call(type, 'i')} while (++i < end);`,
        ),
      ]
    : types.map((type, i) => call(type, casters.length + i));
  return [...casters.map((type, i) => call(type, i, true)), ...others].join(' ');
}

/** The names whose values are truthy. */
export const flagsOf = (uses: Record<string, unknown>): string[] => Object.keys(uses).filter((name) => uses[name]);

export const defineAll = (names: string[]): string => names.map((name) => `#define ${name}\n`).join('');

/** The files that say how lights arrive and how a surface reflects them. The path tracer uses these too. */
export const lightingFiles = (model: ReflectionModel, table: boolean, area = ''): string[] => [
  defineAll([`LIGHT_ROWS ${LIGHT_ROWS}`, `MAX_LIGHTS ${MAX_LIGHTS}`]),
  lobe,
  reflectance,
  MODELS[model],
  table ? lightTable : lightList,
  lights,
  area,
];

/** The one place where a surface's shaders are put together from the files in shaders/. */
export function assemble(
  { interpolation, model, lit, lights: layout, flags }: Variant,
  late: LateSources,
): ShaderSources {
  const { casters, types, table } = layout;
  const area = [...casters, ...types].includes('area') ? late.area : undefined;
  const shadows = casters.length ? late.shadows : undefined;
  const defines = defineAll([
    ...flags,
    ...flagsOf({ AREA_LIGHTS: area }),
    ...(shadows ? [`CASTERS ${casters.length}`] : []),
    `LIGHT_COUNT ${casters.length + types.length || 1}`,
    `ADD_EACH_LIGHT ${addEachLight(layout)}`,
  ]);
  const { maps, normalMap, views } = (flags.includes('TEXTURED') && late.textures) || {};
  const lighting = lightingFiles(model, table, area);

  let files: Record<keyof ShaderSources, (string | undefined)[]>;
  if (!lit) files = { vertex: [phongVertex], fragment: [varyings, normalMap, views] };
  else if (interpolation === 'phong') {
    const shading = [...lighting, equation, shadows?.visibility, shadows?.perPixel];
    files = { vertex: [phongVertex], fragment: [varyings, normalMap, ...shading, phongFragment] };
  } else {
    files = {
      vertex: [...lighting, equation, shadows?.perVertexVertex, interpolation === 'flat' ? flatVertex : gouraudVertex],
      fragment: [
        ...(shadows ? [...lighting, shadows.visibility, shadows.perVertexFragment] : []),
        interpolatedFragment,
      ],
    };
  }
  return {
    vertex: [defines, vertex, ...files.vertex].join('\n'),
    fragment: [defines, maps, output, pixel, ...files.fragment].join('\n'),
  };
}
