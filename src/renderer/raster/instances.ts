import { Geometry, type Program } from 'ogl';
import type { PreparedMesh } from '../../geometry/prepare';
import { fingerprint } from '../../math/hash';
import { memo } from '../../math/memo';
import { subtract, type Vec3 } from '../../math/vec3';
import type { Part } from '../../stage/stage';
import { bindBuffer, buffersFor, type Attributes } from '../gpu/buffers';
import { PLACEMENT } from '../gpu/program';
import type { RasterPass } from './pass';

/** The parts for which `keyOf` gives the same text, in the order of their first ones. */
export function groupBy(parts: Part[], keyOf: (part: Part) => string): Part[][] {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const key = keyOf(part);
    if (!groups.get(key)?.push(part)) groups.set(key, [part]);
  }
  return [...groups.values()];
}

export const smoothAttributes = ({ positions, normals, uvs, colors, indices }: PreparedMesh): Attributes => ({
  position: [positions, 3],
  normal: [normals, 3],
  uv: [uvs, 2],
  color: [colors, 3],
  index: [indices, 1],
});

export const meshBuffers = ({ device, features: { flat } }: RasterPass, mesh: PreparedMesh): Geometry =>
  buffersFor(device, flat ? `flat ${mesh.key}` : mesh.key, () => (flat?.attributesOf ?? smoothAttributes)(mesh));

const COLUMNS = [0, 1, 2, 3];

const placements = /* @__PURE__ */ memo<Part[], { origin?: string; data?: Float32Array; key?: string }>(() => ({}));

/** The `placement` of shaders/raster/vertex.glsl, for each part. */
function placementsOf(parts: Part[], origin: Vec3): { data: Float32Array; key: string } {
  const known = placements(parts);
  if (known.origin !== `${origin}`) {
    const data = new Float32Array(16 * parts.length);
    parts.forEach(({ matrix, normalScale, object }, i) => {
      data.set(matrix, 16 * i);
      data.set(subtract(object.position, origin), 16 * i + 12);
      for (let k = 0; k < 3; k++) data[16 * i + 4 * k + 3] = normalScale[k];
    });
    Object.assign(known, { origin: `${origin}`, data, key: fingerprint(data) });
  }
  return known as Required<typeof known>;
}

/**
 * The geometry to draw for parts that share `mesh`, each of them `repeats` times over. A lone part's place is set as a
 * constant, so moving it uploads nothing.
 */
export function instancesOf({ device, origin }: RasterPass, mesh: Geometry, parts: Part[], repeats = 1): Geometry {
  const { gl, resources } = device;
  const { data, key } = placementsOf(parts, origin);
  if (parts.length * repeats === 1) {
    for (const k of COLUMNS)
      gl.vertexAttrib4f(PLACEMENT + k, data[4 * k], data[4 * k + 1], data[4 * k + 2], data[4 * k + 3]);
    return mesh;
  }
  return resources.use('data', `${repeats} of ${mesh.id} at ${key}`, () => {
    const buffer = gl.createBuffer();
    bindBuffer(gl, gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    // It borrows the mesh's buffers.
    const value = Object.assign(new Geometry(gl), {
      attributes: mesh.attributes,
      drawRange: { ...mesh.drawRange },
      isInstanced: true,
      instancedCount: parts.length * repeats,
      bindAttributes(program: Program): void {
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        for (const k of COLUMNS) {
          gl.enableVertexAttribArray(PLACEMENT + k);
          gl.vertexAttribPointer(PLACEMENT + k, 4, gl.FLOAT, false, 64, 16 * k);
          gl.vertexAttribDivisor(PLACEMENT + k, repeats);
        }
        mesh.bindAttributes(program);
      },
    });
    const free = (): void => {
      value.attributes = { placement: { buffer } };
      value.remove();
    };
    return { value, free };
  });
}
