import type { GL } from './device';
import { SAMPLERS, type SamplerName } from './program';
import type { Resource } from './resources';

export function bindTexture(
  gl: GL,
  sampler: SamplerName,
  texture: WebGLTexture | null,
  target: number = gl.TEXTURE_2D,
): void {
  gl.activeTexture(gl.TEXTURE0 + SAMPLERS.indexOf(sampler));
  gl.bindTexture(target, texture);
}

/** An empty, unfiltered texture for numbers that a shader reads one texel at a time. It is left bound. */
export function createTexture(
  gl: GL,
  sampler: SamplerName,
  format: number,
  width: number,
  height: number,
): Resource<WebGLTexture> {
  const texture = gl.createTexture();
  bindTexture(gl, sampler, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  return { value: texture, free: () => gl.deleteTexture(texture) };
}
