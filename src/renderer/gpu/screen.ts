import type { Geometry, Program } from 'ogl';
import vertex from '../../../shaders/screen.vert.glsl?raw';
import { buffersFor } from './buffers';
import type { Device } from './device';
import { programFor } from './program';

/** A program that runs a fragment shader once for each pixel of the viewport. */
export function screenProgram(device: Device, key: string, fragment: () => string): Program {
  const program = programFor(device, key, () => ({ vertex, fragment: fragment() }));
  return Object.assign(program, { depthTest: false, cullFace: false });
}

export const screenTriangle = (device: Device): Geometry =>
  buffersFor(device, 'screen', () => ({ position: [new Float32Array([-1, -1, 3, -1, -1, 3]), 2] }));
