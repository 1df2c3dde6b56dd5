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
  'uShadowDepths',
  'uNodes',
  'uTriangles',
  'uMaterials',
  'uTexels',
  'uEmitters',
  'uSum',
  'uDirections',
] as const;

export type SamplerName = (typeof SAMPLERS)[number];

const HEADER = `#version 300 es
precision highp float;
precision highp int;
precision highp sampler2D;
`;

/** The location of the attribute that places a mesh. It is kept from OGL, since it need not come from a buffer. */
export const PLACEMENT = 1;

/** OGL's program, less its questions about the link, each of which would make the page wait for it. */
class PatientProgram extends Program {
  override setShaders({ vertex, fragment }: ShaderSources): void {
    const { gl, vertexShader, fragmentShader } = this;
    gl.shaderSource(vertexShader, HEADER + vertex);
    gl.shaderSource(fragmentShader, HEADER + fragment);
    gl.compileShader(vertexShader);
    gl.compileShader(fragmentShader);
    gl.linkProgram(this.program);
  }
}

/** Tells OGL what a linked program takes, and gives each of its samplers its unit. */
function inspect(program: Program): true {
  const { gl, program: linked } = program;
  if (!gl.getProgramParameter(linked, gl.LINK_STATUS)) {
    const logs = [program.vertexShader, program.fragmentShader].map((shader) => gl.getShaderInfoLog(shader));
    const log = logs.join('') || gl.getProgramInfoLog(linked);
    throw Object.assign(new Error(`This device could not compile a shader: ${log}`), { log, logs });
  }
  gl.useProgram(linked);
  gl.renderer.state.currentProgram = program.id;
  program.uniformLocations = new Map();
  for (let i = gl.getProgramParameter(linked, gl.ACTIVE_UNIFORMS); i--;) {
    const { name, type } = gl.getActiveUniform(linked, i)!;
    const location = gl.getUniformLocation(linked, name)!;
    const unit = SAMPLERS.indexOf(name as SamplerName);
    if (unit >= 0) gl.uniform1i(location, unit);
    else
      program.uniformLocations.set(
        { name, type, uniformName: name.split('[')[0], nameComponents: [] } as never,
        location,
      );
  }
  program.attributeLocations = new Map();
  program.attributeOrder = '';
  for (let i = gl.getProgramParameter(linked, gl.ACTIVE_ATTRIBUTES); i--;) {
    const attribute = gl.getActiveAttrib(linked, i)!;
    const location = gl.getAttribLocation(linked, attribute.name);
    if (location < 0 || attribute.name === 'placement') continue;
    program.attributeLocations.set(attribute, location);
    program.attributeOrder += attribute.name + location;
  }
  return true;
}

/** The program with this key. `assemble` runs only if it has to be compiled, which the GPU may do in the background. */
export function programFor({ gl, resources }: Device, key: string, assemble: () => ShaderSources): Program {
  return resources.use('program', key, () => {
    const parallel = gl.getExtension('KHR_parallel_shader_compile');
    const program = new PatientProgram(gl, { ...assemble(), depthFunc: gl.LESS });
    const isBusy = (): boolean =>
      Boolean(parallel) && !gl.getProgramParameter(program.program, parallel!.COMPLETION_STATUS_KHR);
    return {
      value: program,
      finish: (deadline) => (deadline === Infinity || !isBusy()) && inspect(program),
      free() {
        // OGL deletes no shader, and its cache of uniform values only grows.
        program.uniformLocations?.forEach((location) => gl.renderer.state.uniformLocations.delete(location));
        gl.deleteShader(program.vertexShader);
        gl.deleteShader(program.fragmentShader);
        program.remove();
      },
    };
  });
}

/** Makes `program` current, with these uniforms and the state set on it. */
export function activate(program: Program, ...groups: Uniforms[]): void {
  for (const uniforms of groups) {
    for (const name in uniforms) (program.uniforms[name] ??= {}).value = uniforms[name];
  }
  program.use();
}
