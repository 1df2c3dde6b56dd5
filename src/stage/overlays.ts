import { OVERLAY_LINES, type Lines } from '../geometry/lines';
import type { PreparedMesh } from '../geometry/prepare';
import { distance, type Vec3 } from '../math/vec3';
import type { Work } from '../math/work';
import { OVERLAYS } from '../scene/defaults';
import type { Overlays } from '../scene/types';
import type { Part } from './stage';
import type { View } from './view';

export type OverlayKind = keyof Overlays;

/** Widths are in CSS pixels. Vertex normals have the colour that n has in every figure. */
export const OVERLAY_STYLES: Record<OverlayKind, { color: Vec3; width: number }> = {
  wireframe: { color: [0.93, 0.95, 0.98], width: 0.7 },
  faceNormals: { color: [1, 0.55, 0.35], width: 1.2 },
  vertexNormals: { color: [0.29, 0.87, 0.56], width: 1.2 },
};

/** Of the object's diagonal. */
const NORMAL_LENGTH = 0.055;

export const overlaysOf = ({ object }: Part): OverlayKind[] => OVERLAYS.filter((kind) => object.overlays?.[kind]);

export function* linesOf(mesh: PreparedMesh, kind: OverlayKind): Work<Lines> {
  return kind === 'vertexNormals' ? { starts: mesh.positions, ends: mesh.normals } : yield* OVERLAY_LINES[kind](mesh);
}

/** How long a normal is drawn, in the world. It is 0 for lines that end at a point. */
export const normalLengthOf = ({ corners }: Part, kind: OverlayKind): number =>
  kind === 'wireframe' ? 0 : NORMAL_LENGTH * distance(corners[0], corners[7]);

/**
 * How far lines move towards the eye, in a picture this many CSS pixels high: a few pixels' worth of depth, which is
 * more than a slanted surface covers across a line's width.
 */
export const liftOf = (view: View, height: number): number => (12 * view.halfHeight) / height;
