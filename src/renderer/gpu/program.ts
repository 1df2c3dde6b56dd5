import { Program } from 'ogl';
import type { Device } from './device';

export type Uniforms = Record<string, number | readonly number[]>;

export interface ShaderSources {
  vertex: string;
  fragment: string;
}

/** Each sampler has a texture unit of its own, for good. OGL's own texture handling knows too few sampler types. */
export const SAMPLERS = [
  'uLightTable',
  'uMap',
  'uVolume',
  'uNormalMap',
  'uSpecularMap',
  'uEmissionMap',
  'uRamp',
  'uShadowMaps',
  'uNodes',
  'uTriangles',
  'uMaterials',
  'uTexels',
  'uEmitters',
  'uSum',
] as const;

export type SamplerName = (typeof SAMPLERS)[number];

const HEADER = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
`;

/** The program with this key. `assemble` runs only if it has to be compiled. */
export function programFor({ gl, resources }: Device, key: string, assemble: () => ShaderSources): Program {
  return resources.use('program', key, () => {
    const { vertex, fragment } = assemble();
    const program = new Program(gl, { vertex: HEADER + vertex, fragment: HEADER + fragment, depthFunc: gl.LESS });
    const free = (): void => {
      // OGL deletes no shader, and its cache of uniform values only grows.
      program.uniformLocations?.forEach((location) => gl.renderer.state.uniformLocations.delete(location));
      gl.deleteShader(program.vertexShader);
      gl.deleteShader(program.fragmentShader);
      program.remove();
    };
    // After a failed link OGL only warns.
    if (!program.uniformLocations) {
      const log = gl.getProgramInfoLog(program.program);
      free();
      throw new Error(`This device could not compile a shader: ${log}`);
    }
    gl.useProgram(program.program);
    gl.renderer.state.currentProgram = program.id;
    program.uniformLocations.forEach((location, { name }) => {
      const unit = SAMPLERS.indexOf(name as SamplerName);
      if (unit < 0) return;
      gl.uniform1i(location, unit);
      program.uniforms[name] = { value: unit };
    });
    return { value: program, free };
  });
}

/** Makes `program` current, with these uniforms and the state set on it. */
export function activate(program: Program, ...groups: Uniforms[]): void {
  for (const uniforms of groups) {
    for (const name in uniforms) (program.uniforms[name] ??= {}).value = uniforms[name];
  }
  program.use();
}
