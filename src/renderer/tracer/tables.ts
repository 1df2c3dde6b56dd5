import type { Device } from '../gpu/device';
import { checkMemory } from '../gpu/memory';
import type { SamplerName } from '../gpu/program';
import { bindTexture, createTexture } from '../gpu/texture';

/** Long lists go to the GPU as textures of this width, four numbers to a texel. */
export const TABLE_WIDTH = 2048;

/** The length of an array that holds this many texels in whole rows. */
export const paddedLength = (texels: number): number => 4 * TABLE_WIDTH * Math.max(1, Math.ceil(texels / TABLE_WIDTH));

type Table = Float32Array | Uint32Array | Uint8Array;

/** Binds the table with this key. `fill` runs only if it has to be uploaded. */
export function bindTable(
  { gl, resources, maxSize }: Device,
  sampler: SamplerName,
  key: string | number,
  fill: () => Table,
): void {
  const texture = resources.use('data', `${sampler} ${key}`, (reserve) => {
    const data = fill();
    const rows = data.length / 4 / TABLE_WIDTH;
    if (rows > maxSize)
      throw new Error('This scene is too large for global illumination on this device; use fewer triangles.');
    const [format, layout, type] =
      data instanceof Float32Array
        ? [gl.RGBA32F, gl.RGBA, gl.FLOAT]
        : data instanceof Uint32Array
          ? [gl.RGBA32UI, gl.RGBA_INTEGER, gl.UNSIGNED_INT]
          : [gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE];
    reserve(data.byteLength);
    const made = createTexture(gl, sampler, format, TABLE_WIDTH, rows);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, TABLE_WIDTH, rows, layout, type, data);
    return { ...made, finish: () => checkMemory(gl) };
  });
  bindTexture(gl, sampler, texture);
}
