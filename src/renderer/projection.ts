import { Mat4 } from 'ogl';
import { dot, scale } from '../math/vec3';
import { depthRangeOf, type DepthRange } from '../stage/depths';
import type { Part } from '../stage/stage';
import { heightAt, type View } from '../stage/view';

/** Clipping planes that hug the scene, which keeps the depth buffer precise at any scale. */
export function clipRangeOf(view: View, parts: readonly Part[]): DepthRange {
  const { near, far } = depthRangeOf(view, parts);
  const end = 1.1 * Math.max(far, 1e-3 * view.distance);
  return { near: Math.min(Math.max(0.9 * near, 0.005 * Math.min(view.distance, end)), 0.9 * end), far: end };
}

/** From the world to clip space, in column order. */
export function viewProjection(view: View, { near, far }: DepthRange): number[] {
  const { eye, right, up, aspect } = view;
  const axes = [right, up, scale(view.forward, -1)];
  const toView = [0, 1, 2].flatMap((k) => [...axes.map((axis) => axis[k]), 0]);
  toView.push(...axes.map((axis) => -dot(axis, eye)), 1);
  const top = heightAt(view, 1) / 2;
  const projection = view.orthographic
    ? new Mat4().fromOrthogonal({ left: -top * aspect, right: top * aspect, bottom: -top, top, near, far })
    : new Mat4().fromPerspective({ fov: 2 * Math.atan(top), aspect, near, far });
  return [...projection.multiply(new Mat4().fromArray(toView))];
}
