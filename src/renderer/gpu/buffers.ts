import { Geometry } from 'ogl';
import { flatten } from '../../geometry/faces';
import type { PreparedMesh } from '../../geometry/prepare';
import type { Device } from './device';
import { checkMemory, UPLOAD_BYTES } from './memory';

/** Each attribute's data, how many numbers a vertex has of it, and 1 if it advances once an instance. */
type Attributes = Record<string, [data: Float32Array | Uint32Array | undefined, size: number, instanced?: 1]>;

/** The vertex buffers with this key. `describe` runs only if they have to be uploaded. */
export function buffersFor({ gl, resources }: Device, key: string, describe: () => Attributes): Geometry {
  return resources.use('data', key, (reserve) => {
    const present = Object.entries(describe()).filter(([, [data]]) => data);
    const bytes = present.reduce((sum, [, [data]]) => sum + data!.byteLength, 0);
    reserve(bytes);
    const attributes = present.map(([name, [data, size, instanced]]) => [name, { data, size, instanced }]);
    const geometry = new Geometry(gl, Object.fromEntries(attributes));
    return { value: geometry, free: () => geometry.remove(), finish: () => bytes < UPLOAD_BYTES || checkMemory(gl) };
  });
}

export function meshAttributes(mesh: PreparedMesh, flat: boolean): Attributes {
  const faces = flat ? flatten(mesh) : undefined;
  const { positions, normals, uvs, colors } = faces ?? mesh;
  return {
    position: [positions, 3],
    normal: [normals, 3],
    uv: [uvs, 2],
    color: [colors, 3],
    centre: [faces?.centroids, 3],
    index: [faces ? undefined : mesh.indices, 1],
  };
}

export const meshBuffers = (device: Device, mesh: PreparedMesh, flat: boolean): Geometry =>
  buffersFor(device, `mesh ${flat} ${mesh.key}`, () => meshAttributes(mesh, flat));
