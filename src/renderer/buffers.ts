import { Geometry } from 'ogl';
import { flatten } from '../geometry/faces';
import type { PreparedMesh } from '../geometry/prepare';
import type { Device } from './device';

/** Each attribute's data and how many numbers a vertex has of it. */
type Attributes = Record<string, [data: Float32Array | Uint32Array | undefined, size: number]>;

/** The vertex buffers with this key. `describe` runs only if they have to be uploaded. */
export function buffersFor({ gl, resources }: Device, key: string, describe: () => Attributes): Geometry {
  return resources.use('data', key, () => {
    const present = Object.entries(describe()).filter(([, [data]]) => data);
    const geometry = new Geometry(
      gl,
      Object.fromEntries(present.map(([name, [data, size]]) => [name, { data, size }])),
    );
    return { value: geometry, free: () => geometry.remove() };
  });
}

export function meshBuffers(device: Device, mesh: PreparedMesh, flat: boolean): Geometry {
  return buffersFor(device, `${flat ? 'flat' : 'smooth'} ${mesh.key}`, () => {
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
  });
}
