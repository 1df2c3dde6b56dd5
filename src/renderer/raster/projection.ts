import { dot, each, scale, ZERO, type Vec3 } from '../../math/vec3';
import { depthRangeOf, type DepthRange } from '../../stage/depths';
import type { Part } from '../../stage/stage';
import { heightAt, type View } from '../../stage/view';

export interface Clip extends DepthRange {
  /** The near plane cuts through nothing. */
  isClear: boolean;
}

/** Clipping planes that hug the scene, which keeps the depth buffer precise at any scale. */
export function clipRangeOf(view: View, parts: readonly Part[]): Clip {
  const { near, far } = depthRangeOf(view, parts);
  const end = 1.1 * Math.max(far, 1e-3 * view.distance);
  const start = Math.min(Math.max(0.9 * near, 0.005 * Math.min(view.distance, end)), 0.9 * end);
  return { near: start, far: end, isClear: near >= start };
}

/**
 * A round place near the eye, which for most scenes is (0, 0, 0). The shaders count from it, so a scene that lies far
 * off keeps its digits in 32 bits.
 */
export function originFor(view: View, { far }: DepthRange): Vec3 {
  const cell = 16 * 2 ** Math.ceil(Math.log2(Math.min(view.distance, far)));
  return each(view.eye, (value) => cell * Math.round(value / cell) + 0);
}

/** What x, y and depth are multiplied by on the way to clip space, and what is then added to depth. */
export function lensOf(view: View, { near, far }: DepthRange): [number, number, number, number] {
  const top = heightAt(view, 1) / 2;
  const span = far - near;
  return view.orthographic
    ? [1 / (top * view.aspect), 1 / top, 2 / span, -(far + near) / span]
    : [1 / (top * view.aspect), 1 / top, (far + near) / span, (-2 * far * near) / span];
}

/** From the world to clip space, in column order. */
export function viewProjection(view: View, range: DepthRange): number[] {
  const { eye, right, up, forward } = view;
  const [x, y, z, shift] = lensOf(view, range);
  // Each of x, y, z and w is a multiple of one of the camera's axes, plus a constant.
  const rows: [axis: Vec3, constant: number][] = [
    [scale(right, x), 0],
    [scale(up, y), 0],
    [scale(forward, z), shift],
    view.orthographic ? [ZERO, 1] : [forward, 0],
  ];
  return [0, 1, 2, 3].flatMap((k) => rows.map(([axis, constant]) => (k < 3 ? axis[k] : constant - dot(axis, eye))));
}
