import type { Geometry } from 'ogl';
import type { PreparedMesh } from '../../geometry/prepare';
import { subtract, type Vec3 } from '../../math/vec3';
import type { Part } from '../../stage/stage';
import { buffersFor, type Attributes } from '../gpu/buffers';
import { PLACEMENT } from '../gpu/program';
import type { RasterPass } from './pass';

export const smoothAttributes = ({ positions, normals, uvs, colors, indices }: PreparedMesh): Attributes => ({
  position: [positions, 3],
  normal: [normals, 3],
  uv: [uvs, 2],
  color: [colors, 3],
  index: [indices, 1],
});

export const meshBuffers = ({ device, features: { flat } }: RasterPass, mesh: PreparedMesh): Geometry =>
  buffersFor(device, flat ? `flat ${mesh.key}` : mesh.key, () => (flat?.attributesOf ?? smoothAttributes)(mesh));

export const COLUMNS = [0, 1, 2, 3];

/** The `placement` of shaders/raster/vertex.glsl, for each part. */
export function placementsOf(parts: Part[], origin: Vec3): Float32Array {
  const data = new Float32Array(16 * parts.length);
  parts.forEach(({ matrix, normalScale, object }, i) => {
    data.set(matrix, 16 * i);
    data.set(subtract(object.position, origin), 16 * i + 12);
    for (let k = 0; k < 3; k++) data[16 * i + 4 * k + 3] = normalScale[k];
  });
  return data;
}

/** The geometry to draw for one part. Its place is set as a constant, so moving it uploads nothing. */
export function placeAlone({ device: { gl }, origin }: RasterPass, mesh: Geometry, parts: Part[]): Geometry {
  const data = placementsOf(parts, origin);
  for (const k of COLUMNS) gl.vertexAttrib4fv(PLACEMENT + k, data.subarray(4 * k, 4 * k + 4));
  return mesh;
}
