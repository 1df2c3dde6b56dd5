import type { Geometry, Program } from 'ogl';
import output from '../../../shaders/output.glsl?raw';
import average from '../../../shaders/tracer/average.frag.glsl?raw';
import direct from '../../../shaders/tracer/direct.glsl?raw';
import materials from '../../../shaders/tracer/materials.glsl?raw';
import path from '../../../shaders/tracer/path.frag.glsl?raw';
import random from '../../../shaders/tracer/random.glsl?raw';
import rays from '../../../shaders/tracer/rays.glsl?raw';
import vertex from '../../../shaders/tracer/screen.vert.glsl?raw';
import surface from '../../../shaders/tracer/surface.glsl?raw';
import texels from '../../../shaders/tracer/texels.glsl?raw';
import type { CompleteShading, ReflectionModel } from '../../scene/types';
import { source as area } from '../areaLight';
import { buffersFor } from '../buffers';
import type { Device } from '../device';
import { outputFlags } from '../pass';
import { programFor } from '../program';
import { defineAll, lightingFiles } from '../shaders';

function screenProgram(device: Device, key: string, flags: string[], files: () => string[]): Program {
  const program = programFor(device, `${key} ${flags}`, () => ({
    vertex,
    fragment: defineAll(flags) + files().join('\n'),
  }));
  return Object.assign(program, { depthTest: false, cullFace: false });
}

export const pathProgram = (device: Device, model: ReflectionModel, flags: string[]): Program =>
  screenProgram(device, `path ${model}`, flags, () => [
    defineAll(['PATHS']),
    ...lightingFiles(model, true, area),
    random,
    rays,
    materials,
    flags.includes('TEXTURED') ? texels : '',
    surface,
    direct,
    path,
  ]);

export const averageProgram = (device: Device, shading: CompleteShading): Program =>
  screenProgram(device, 'average', outputFlags(shading), () => [output, average]);

export const screenTriangle = (device: Device): Geometry =>
  buffersFor(device, 'screen', () => ({ position: [new Float32Array([-1, -1, 3, -1, -1, 3]), 2] }));
