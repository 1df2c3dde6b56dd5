import equation from '../../../shaders/equation.glsl?raw';
import output from '../../../shaders/output.glsl?raw';
import gouraudVertex from '../../../shaders/raster/gouraud.vert.glsl?raw';
import inputs from '../../../shaders/raster/inputs.glsl?raw';
import interpolatedFragment from '../../../shaders/raster/interpolated.frag.glsl?raw';
import noMaps from '../../../shaders/raster/no-maps.glsl?raw';
import parallelEye from '../../../shaders/raster/orthographic.glsl?raw';
import perspectiveEye from '../../../shaders/raster/perspective.glsl?raw';
import phongFragment from '../../../shaders/raster/phong.frag.glsl?raw';
import phongVertex from '../../../shaders/raster/phong.vert.glsl?raw';
import pixel from '../../../shaders/raster/pixel.glsl?raw';
import varyings from '../../../shaders/raster/varyings.glsl?raw';
import vertex from '../../../shaders/raster/vertex.glsl?raw';
import type { Model, Parameters } from '../../reflection/model';
import { LIGHT_TYPES } from '../../scene/defaults';
import type { CompleteShading, Light } from '../../scene/types';
import type { LightLayout } from '../shading/lights';
import type { ShaderSources } from '../gpu/program';
import { defineAll, lightFiles, modelFiles, type AreaSources } from '../shading/sources';

/** What decides a shader's text, besides its model. Colours, positions and shininess are uniforms, and never recompile. */
export interface Variant extends Pick<CompleteShading, 'interpolation' | 'view'> {
  orthographic: boolean;
  lights: LightLayout;
  /** Names for `#ifdef`. */
  flags: string[];
}

/** What textures add to each stage. */
export interface TextureSources extends ShaderSources {
  ramp?: string;
  views?: string;
}

export const NO_TEXTURES: TextureSources = { vertex: noMaps, fragment: noMaps };

/** The GLSL that differs from one surface to another, or stays out of the first download. */
export interface Pieces {
  model: Model;
  parameters: Parameters;
  textures: TextureSources;
  flat?: string;
  area?: AreaSources;
  shadows?: ShaderSources;
}

/** Statements that find how light `i` arrives, and then `add` it. `k` counts the points of an area light. */
function arrive(type: Light['type'], i: number | string, add: string): string {
  return type === 'area'
    ? `for (int k = 0; k < AREA_POINTS; k++) { AS = areaLight(${i}, k, p, l); ${add} }`
    : `{ AS = ${type}Light(${i}, p, l); ${add} }`;
}

const addLight = (i: number | string, strength = 'AS'): string =>
  `addLight(${i}, ${strength}, n, l, v, diffuse, specular);`;

/**
 * The equation's sum. A list of lights is unrolled. A table is looped over, so one shader serves any number; no type
 * in it is without a light, so a `do` loop serves.
 */
function sumOver({ casters, table, types }: LightLayout, perPixel: boolean, model: Model): string {
  const plain = (type: Light['type'], i: number | string): string => arrive(type, i, addLight(i));
  const casting = (type: Light['type'], i: number): string => {
    if (!perPixel) return arrive(type, i, `addCaster(${i}, AS, n, l, v);`);
    const [prepare, point] =
      type === 'area' ? [`findBlockers(${i}, p, facetAt(p));`, ', k, p'] : [`findFacet(${i});`, ''];
    // A shadow map is read only where the light would add something.
    return (
      prepare + arrive(type, i, `if (AS > 0.0 && dot(n, l) > 0.0) ${addLight(i, `AS * visibility(${i}${point})`)}`)
    );
  };
  return [
    'void addEveryLight(vec3 p, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular) {',
    `vec3 l; float AS; int end, i = ${casters.length};`,
    model.needsTangents ? `findTangents(xAxis, yAxis, ${perPixel ? 'vNormal' : 'n'}, n);` : '',
    ...casters.map(casting),
    ...types.map((type, k) =>
      table
        ? `end = uLightEnds[${LIGHT_TYPES.indexOf(type)}]; do ${plain(type, 'i')} while (++i < end);`
        : plain(type, casters.length + k),
    ),
    casters.length && !perPixel ? 'handOnCasters(diffuse, specular);' : '',
    '}',
  ].join('\n');
}

/** Files, some of them missing, for each stage. */
type Files = Record<keyof ShaderSources, (string | undefined)[]>;

/** Puts a stage's own files after those that every drawing of a mesh starts with. */
export const joinStages = (flags: string[], textures: TextureSources, files: Files): ShaderSources => ({
  vertex: [defineAll(flags), vertex, textures.vertex, ...files.vertex].join('\n'),
  fragment: [defineAll(flags), textures.fragment, ...files.fragment].join('\n'),
});

function filesOf({ interpolation, view, orthographic, lights: layout }: Variant, pieces: Pieces): Files {
  const { textures, shadows, model } = pieces;
  if (view !== 'lit')
    return { vertex: [phongVertex], fragment: [`#define VIEW ${view}View`, varyings, textures.views] };

  const perPixel = interpolation === 'phong';
  const lights = lightFiles(layout, pieces.area);
  const lighting = [
    ...lights,
    model.shared,
    ...modelFiles(model.glsl, pieces.parameters, 'uniform'),
    textures.ramp,
    inputs,
    orthographic ? parallelEye : perspectiveEye,
    equation,
  ];
  const sum = sumOver(layout, perPixel, model);
  if (perPixel) {
    return {
      vertex: [shadows?.vertex, phongVertex],
      fragment: [varyings, ...lighting, shadows?.fragment, sum, phongFragment],
    };
  }
  return {
    vertex: [...lighting, shadows?.vertex, sum, interpolation === 'flat' ? pieces.flat : gouraudVertex],
    fragment: [...(shadows ? [...lights, shadows.fragment] : []), interpolatedFragment],
  };
}

/** The one place where a surface's shaders are put together from the files in shaders/. */
export function assemble(variant: Variant, pieces: Pieces): ShaderSources {
  const { length } = variant.lights.casters;
  const files = filesOf(variant, pieces);
  return joinStages(length ? [...variant.flags, `CASTERS ${length}`] : variant.flags, pieces.textures, {
    ...files,
    fragment: [output, pixel, ...files.fragment],
  });
}
