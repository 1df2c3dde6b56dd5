import type { Program } from 'ogl';
import output from '../../../shaders/output.glsl?raw';
import average from '../../../shaders/tracer/average.frag.glsl?raw';
import direct from '../../../shaders/tracer/direct.glsl?raw';
import holes from '../../../shaders/tracer/holes.glsl?raw';
import lamps from '../../../shaders/tracer/lamps.glsl?raw';
import maps from '../../../shaders/tracer/maps.glsl?raw';
import materials from '../../../shaders/tracer/materials.glsl?raw';
import noHoles from '../../../shaders/tracer/no-holes.glsl?raw';
import path from '../../../shaders/tracer/path.frag.glsl?raw';
import ramp from '../../../shaders/tracer/ramp.glsl?raw';
import random from '../../../shaders/tracer/random.glsl?raw';
import rays from '../../../shaders/tracer/rays.glsl?raw';
import surface from '../../../shaders/tracer/surface.glsl?raw';
import texels from '../../../shaders/tracer/texels.glsl?raw';
import { combineModels } from '../../reflection/combine';
import type { Model, Parameters } from '../../reflection/model';
import type { CompleteShading } from '../../scene/types';
import * as area from '../shading/areaLight';
import type { Device } from '../gpu/device';
import type { LightLayout } from '../shading/lights';
import { screenProgram } from '../gpu/screen';
import { defineAll, flagsOf, lightFiles, modelFiles, outputFlags } from '../shading/sources';
import { FIXED_ROWS } from './materials';

const flaggedProgram = (device: Device, key: string, flags: string[], files: () => string[]): Program =>
  screenProgram(device, `${key} ${flags}`, () => defineAll(flags) + files().join('\n'));

/** What decides the text of the tracer's shader. */
export interface PathVariant {
  /** The scene's distinct models, and the parameters of each. */
  models: Model[];
  parameters: Parameters[];
  materialRows: number;
  textured: boolean;
  ramps: boolean;
  lamps: boolean;
  /** Some surface is one-sided, or cut out. */
  holes: boolean;
}

/** One shader serves any lights. */
const ANY_LIGHTS: LightLayout = {
  casters: [],
  table: true,
  types: [],
  twoColors: true,
  fading: true,
  shapedCones: true,
  tiled: false,
};

function readParameters(models: Model[], parameters: Parameters[]): string {
  const cases = parameters.map((own, index) => {
    const statements = Object.entries(own).map(
      ([name, value], k) =>
        `${name} = materialRow(material, ${FIXED_ROWS + k}).${typeof value === 'number' ? 'x' : 'xyz'};`,
    );
    if (models[index].needsTangents) statements.push('findTangents(xAxis, yAxis, smoothNormal, normal);');
    return `if (modelIndex == ${index}.0) { ${statements.join(' ')} }`;
  });
  return `void readParameters(vec3 smoothNormal) { ${cases.join('\n')} }`;
}

export function pathProgram(device: Device, variant: PathVariant): Program {
  const { models, parameters, materialRows, textured } = variant;
  const glsl = combineModels(models);
  const flags = [`MATERIAL_ROWS ${materialRows}`, ...flagsOf({ TEXTURED: textured, LAMPS: variant.lamps })];
  return flaggedProgram(device, `path ${variant.ramps} ${variant.holes} ${glsl}`, flags, () => [
    ...lightFiles(ANY_LIGHTS, area),
    ...modelFiles(glsl, Object.assign({ modelIndex: 0 }, ...parameters)),
    random,
    rays,
    materials,
    texels,
    variant.holes ? holes : noHoles,
    surface,
    readParameters(models, parameters),
    maps,
    variant.ramps ? ramp : '',
    direct,
    lamps,
    path,
  ]);
}

export const averageProgram = (device: Device, shading: CompleteShading): Program =>
  flaggedProgram(device, 'average', outputFlags(shading), () => [output, average]);
