import type { Geometry, Program } from 'ogl';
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
import vertex from '../../../shaders/tracer/screen.vert.glsl?raw';
import surface from '../../../shaders/tracer/surface.glsl?raw';
import texels from '../../../shaders/tracer/texels.glsl?raw';
import type { Parameters } from '../../reflection/model';
import type { CompleteShading } from '../../scene/types';
import { source as area } from '../shading/areaLight';
import { buffersFor } from '../gpu/buffers';
import type { Device } from '../gpu/device';
import type { LightLayout } from '../shading/lights';
import { programFor } from '../gpu/program';
import { defineAll, flagsOf, lightFiles, modelFiles, outputFlags } from '../shading/sources';
import { FIXED_ROWS } from './materials';

function screenProgram(device: Device, key: string, flags: string[], files: () => string[]): Program {
  const program = programFor(device, `${key} ${flags}`, () => ({
    vertex,
    fragment: defineAll(flags) + files().join('\n'),
  }));
  return Object.assign(program, { depthTest: false, cullFace: false });
}

/** What decides the text of the tracer's shader. */
export interface PathVariant {
  model: string;
  parameters: Parameters;
  materialRows: number;
  textured: boolean;
  ramps: boolean;
  lamps: boolean;
  /** Some surface is one-sided, or cut out. */
  holes: boolean;
}

/** One shader serves any lights. */
const ANY_LIGHTS: LightLayout = { casters: [], table: true, types: [], twoColors: true, fading: true };

function readParameters(parameters: Parameters): string {
  const statements = Object.entries(parameters).map(
    ([name, value], k) =>
      `${name} = materialRow(material, ${FIXED_ROWS + k}).${typeof value === 'number' ? 'x' : 'xyz'};`,
  );
  return `void readParameters() { ${statements.join(' ')} }`;
}

export function pathProgram(device: Device, variant: PathVariant): Program {
  const { model, parameters, materialRows, textured } = variant;
  const flags = [`MATERIAL_ROWS ${materialRows}`, ...flagsOf({ TEXTURED: textured, LAMPS: variant.lamps })];
  return screenProgram(device, `path ${variant.ramps} ${variant.holes} ${model}`, flags, () => [
    ...lightFiles(ANY_LIGHTS),
    area,
    ...modelFiles(model, parameters),
    random,
    rays,
    materials,
    texels,
    variant.holes ? holes : noHoles,
    surface,
    readParameters(parameters),
    maps,
    variant.ramps ? ramp : '',
    direct,
    lamps,
    path,
  ]);
}

export const averageProgram = (device: Device, shading: CompleteShading): Program =>
  screenProgram(device, 'average', outputFlags(shading), () => [output, average]);

export const screenTriangle = (device: Device): Geometry =>
  buffersFor(device, 'screen', () => ({ position: [new Float32Array([-1, -1, 3, -1, -1, 3]), 2] }));
