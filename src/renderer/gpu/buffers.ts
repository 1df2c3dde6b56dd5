import { Geometry } from 'ogl';
import type { Work } from '../../math/work';
import type { Device, GL } from './device';
import { checkMemory, SENT, UPLOAD_BYTES, uploading } from './memory';

type Numbers = Float32Array | Uint32Array;

/** Each attribute's data, how many numbers a vertex has of it, and 1 if it advances once an instance. */
export type Attributes = Record<string, [data: Numbers | undefined, size: number, instanced?: 1]>;

/** Binds a buffer behind OGL's back. An index buffer would bind to whichever vertex array is current. */
export function bindBuffer(gl: GL, target: number, buffer: WebGLBuffer): void {
  gl.bindVertexArray(null);
  Object.assign(gl.renderer, { currentGeometry: null }).state.boundBuffer = null;
  gl.bindBuffer(target, buffer);
}

function* fill(gl: GL, target: number, buffer: WebGLBuffer, data: Numbers): Work<void> {
  const isLarge = data.byteLength > UPLOAD_BYTES;
  bindBuffer(gl, target, buffer);
  if (!isLarge) return gl.bufferData(target, data, gl.STATIC_DRAW);
  gl.bufferData(target, data.byteLength, gl.STATIC_DRAW);
  for (let at = 0; at < data.byteLength; at += UPLOAD_BYTES) {
    yield SENT;
    bindBuffer(gl, target, buffer);
    gl.bufferSubData(target, at, data.subarray(at / 4, (at + UPLOAD_BYTES) / 4));
  }
  yield SENT;
  checkMemory(gl);
}

/** The vertex buffers with this key. `describe` runs only if they have to be uploaded, and may take several frames. */
export function buffersFor(
  { gl, resources }: Device,
  key: string,
  describe: () => Attributes | Work<Attributes>,
): Geometry {
  return resources.use('data', key, (reserve) => {
    const geometry = new Geometry(gl);
    function* build(): Work<void> {
      const described = describe();
      const all = Symbol.iterator in described ? yield* described : described;
      const present = Object.entries(all).filter(([, [data]]) => data);
      reserve(present.reduce((sum, [, [data]]) => sum + data!.byteLength, 0));
      for (const [name, [data, size, instanced]] of present) {
        const buffer = gl.createBuffer();
        geometry.addAttribute(name, { data, size, instanced, buffer });
        yield* fill(gl, name === 'index' ? gl.ELEMENT_ARRAY_BUFFER : gl.ARRAY_BUFFER, buffer, data!);
      }
    }
    return { value: geometry, free: () => geometry.remove(), finish: uploading(gl, build()) };
  });
}
