import { faceMeans } from '../../geometry/faces';
import type { PreparedMesh } from '../../geometry/prepare';
import { dot, type Vec3 } from '../../math/vec3';
import { depthRangeOf } from '../../stage/depths';
import type { Part, Side } from '../../stage/stage';
import { bindBuffer, buffersFor } from '../gpu/buffers';
import { smoothAttributes } from './meshes';
import type { RasterPass } from './pass';
import { drawSide, isTranslucent } from './surface';

// Blending needs far surfaces first, but back and front faces are separate draws. So a mesh's triangles are sorted by
// depth and cut into slabs, and each slab draws its back faces and then its front faces.

const SLABS = 8;
const BUCKETS = 1024;

/** Faces this large say little about depth. Such a mesh is drawn as all its back faces, then all its front faces. */
const FEW_TRIANGLES = 64;

const centroids = new WeakMap<PreparedMesh, Float32Array>();

/** A counting sort, far first. `starts` gives the place of each bucket's first triangle. */
function sortByDepth(mesh: PreparedMesh, [x, y, z]: Vec3): { order: Uint32Array; starts: Uint32Array } {
  const centres = centroids.get(mesh) ?? faceMeans(mesh, mesh.positions);
  centroids.set(mesh, centres);
  const depths = new Float64Array(centres.length / 3).map(
    (_, t) => x * centres[3 * t] + y * centres[3 * t + 1] + z * centres[3 * t + 2],
  );
  const far = depths.reduce((a, b) => Math.max(a, b));
  const span = far - depths.reduce((a, b) => Math.min(a, b)) || 1;
  const buckets = depths.map((depth) => Math.floor(((far - depth) / span) * (BUCKETS - 1)));
  const starts = new Uint32Array(BUCKETS + 2);
  for (const bucket of buckets) starts[bucket + 2]++;
  for (let i = 2; i < starts.length; i++) starts[i] += starts[i - 1];
  const order = new Uint32Array(depths.length);
  buckets.forEach((bucket, t) => (order[starts[bucket + 1]++] = t));
  return { order, starts };
}

/** The direction that a mesh's buffers were last sorted for, and where its slabs start. */
const sortings = new WeakMap<object, { axis: string; cuts: number[] }>();

/** Draws the farther or the nearer half of a part. */
function drawHalf(pass: RasterPass, part: Part, far: boolean): void {
  const { device, view } = pass;
  const { mesh, matrix: m } = part;
  const { flat } = pass.features;
  const geometry = buffersFor(device, `sorted ${Boolean(flat)} ${mesh.key}`, function* () {
    const attributes = flat ? yield* flat.attributesOf(mesh) : smoothAttributes(mesh);
    return { ...attributes, index: [new Uint32Array(mesh.indices.length), 1] };
  });

  const axis = [0, 4, 8].map((at) => dot(view.forward, [m[at], m[at + 1], m[at + 2]])) as unknown as Vec3;
  if (sortings.get(geometry)?.axis !== axis.join()) {
    const { order, starts } = sortByDepth(mesh, axis);
    const index = geometry.attributes.index as { data: Uint32Array; buffer: WebGLBuffer };
    for (let i = 0; i < index.data.length; i++) {
      const corner = 3 * order[(i / 3) | 0] + (i % 3);
      index.data[i] = flat ? corner : mesh.indices[corner];
    }
    const { gl } = device;
    bindBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, index.buffer);
    gl.bufferSubData(gl.ELEMENT_ARRAY_BUFFER, 0, index.data);
    const cuts = Array.from({ length: SLABS + 1 }, (_, slab) => 3 * starts[(slab * BUCKETS) / SLABS]);
    sortings.set(geometry, { axis: axis.join(), cuts });
  }

  const draw = (side: Side, from: number, to: number): void => {
    if (from === to || (side === 'back' && part.oneSided) || !isTranslucent(pass, part, side)) return;
    geometry.setDrawRange(from, to - from);
    drawSide(pass, geometry, [part], side);
  };
  const { cuts } = sortings.get(geometry)!;
  if (mesh.indices.length <= 3 * FEW_TRIANGLES) return draw(far ? 'back' : 'front', 0, mesh.indices.length);
  for (let slab = far ? 0 : SLABS / 2; slab < (far ? SLABS / 2 : SLABS); slab++) {
    draw('back', cuts[slab], cuts[slab + 1]);
    draw('front', cuts[slab], cuts[slab + 1]);
  }
}

/** Parts are ordered by their centres. Of two with one centre, the smaller goes between the halves of the larger. */
export function drawTranslucent(pass: RasterPass): void {
  const halves = pass.stage.parts
    .filter((part) => isTranslucent(pass, part, 'front') || isTranslucent(pass, part, 'back'))
    .flatMap((part) => {
      const { near, far } = depthRangeOf(pass.view, [part]);
      return [1, -1].map((sign) => ({ part, far: sign > 0, depth: (near + far + sign * 1e-3 * (far - near)) / 2 }));
    });
  for (const { part, far } of halves.sort((a, b) => b.depth - a.depth)) drawHalf(pass, part, far);
}
