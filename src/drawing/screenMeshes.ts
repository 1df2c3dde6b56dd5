import { addScaled, dot, normalize, subtract, tripleAt, type Vec3 } from '../math/vec3';
import { isDue, type Work } from '../math/work';
import type { RenderOptions } from '../scene/check/size';
import { liftOf, linesOf, normalLengthOf, OVERLAY_STYLES, overlaysOf, type OverlayKind } from '../stage/overlays';
import { placeNormal, placePoint } from '../stage/placement';
import { seesThrough, type Part } from '../stage/stage';
import { heightAt, towardsEye, type View } from '../stage/view';

/** Triangles as the eye sees them: a part's surface, or one of its overlays. */
export interface ScreenMesh {
  part: Part;
  /** An overlay's colour. A surface has none, and is lit. */
  ink?: Vec3;
  /** x·w, y·w, w and depth for each vertex, where x and y are pixels from the top left. */
  vertices: Float64Array;
  indices: Uint32Array;
}

type Size = Required<RenderOptions>;
type Projected = [xw: number, yw: number, w: number, depth: number];

/** Nothing is divided by w, so a point behind the eye needs no clipping. */
function projected(view: View, { width, height }: Size, point: Vec3): Projected {
  const offset = subtract(point, view.eye);
  const depth = dot(offset, view.forward);
  const w = heightAt(view, depth) / height;
  return [(w * width) / 2 + dot(offset, view.right), (w * height) / 2 - dot(offset, view.up), w, depth];
}

function* surfaceOf(part: Part, view: View, size: Size): Work<ScreenMesh> {
  const { positions, indices } = part.mesh;
  const vertices = new Float64Array((4 * positions.length) / 3);
  for (let i = 0; i < positions.length / 3; i++) {
    if (isDue(i)) yield;
    vertices.set(projected(view, size, placePoint(part, tripleAt(positions, i))), 4 * i);
  }
  return { part, vertices, indices };
}

const QUAD = [0, 1, 2, 2, 1, 3];

/** Each line is a thin quad. The twin of shaders/raster/lines.vert.glsl. */
function* overlayOf(part: Part, kind: OverlayKind, view: View, size: Size): Work<ScreenMesh> {
  const { starts, ends } = yield* linesOf(part.mesh, kind);
  const { color, width } = OVERLAY_STYLES[kind];
  const halfWidth = (size.antialias ? width : Math.max(width, 1)) / 2;
  const [reach, lift] = [normalLengthOf(part, kind), liftOf(view, size.height)];
  const lines = starts.length / 3;
  const [vertices, indices] = [new Float64Array(16 * lines), new Uint32Array(6 * lines)];
  for (let i = 0; i < lines; i++) {
    if (isDue(8 * i + 7)) yield;
    const from = placePoint(part, tripleAt(starts, i));
    const end = tripleAt(ends, i);
    const to = reach ? addScaled(from, normalize(placeNormal(part, end)), reach) : placePoint(part, end);
    const [a, b] = [from, to].map((point) => projected(view, size, addScaled(point, towardsEye(view, point), lift)));
    const [dx, dy] = normalize([b[0] * a[2] - a[0] * b[2], b[1] * a[2] - a[1] * b[2], 0]);
    [a, a, b, b].forEach(([x, y, w, depth], corner) => {
      const aside = (corner % 2 ? w : -w) * halfWidth;
      vertices.set([x - dy * aside, y + dx * aside, w, depth], 16 * i + 4 * corner);
    });
    QUAD.forEach((corner, k) => (indices[6 * i + k] = 4 * i + corner));
  }
  return { part, ink: color, vertices, indices };
}

/** In the order that the GPU draws them, since the first of two at one depth is the one that shows. */
export function* screenMeshesOf(parts: Part[], view: View, size: Size): Work<ScreenMesh[]> {
  const [opaque, overlays, translucent]: ScreenMesh[][] = [[], [], []];
  for (const part of parts) {
    (seesThrough(part.front) ? translucent : opaque).push(yield* surfaceOf(part, view, size));
    for (const kind of overlaysOf(part)) overlays.push(yield* overlayOf(part, kind, view, size));
    yield;
  }
  return [...opaque, ...overlays, ...translucent];
}
