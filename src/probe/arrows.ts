import { clamp } from '../math/scalar';
import { addScaled, type Vec3 } from '../math/vec3';
import { depthOf, heightAt, project, type View } from '../stage/view';

type Point = [x: number, y: number];

/** A vector as it is seen, in pixels. One that points at the eye has no head, and is drawn as a ringed dot. */
export interface Arrow {
  name: string;
  shaft: [Point, Point];
  head?: Point[];
  label: Point;
}

/** Of the picture's height. */
const LENGTH = 0.36;

/** Labels keep this far from each other and from the picture's edge, in pixels. */
const ROOM = 15;

/** Projects unit vectors that stand on a point, and finds each one's label a free place near its tip. */
export function arrowsAt(
  view: View,
  { width, height }: { width: number; height: number },
  foot: Vec3,
  vectors: Record<string, Vec3 | undefined>,
): Arrow[] {
  const seen = (point: Vec3): Point => {
    const { x, y } = project(view, point);
    return [x * width, y * height];
  };
  const depth = depthOf(view, foot);
  const reach = Math.min(LENGTH * heightAt(view, depth), view.orthographic ? Infinity : 0.5 * depth);
  const start = seen(foot);
  const taken: Point[] = [start];

  return Object.entries(vectors).flatMap(([name, vector]) => {
    if (!vector || depth <= 0) return [];
    const tip = seen(addScaled(foot, vector, reach));
    const length = Math.hypot(tip[0] - start[0], tip[1] - start[1]);
    const angle = length < 8 ? 2.2 : Math.atan2(tip[1] - start[1], tip[0] - start[0]);
    const from = (origin: Point, turn: number, by: number): Point => [
      origin[0] + by * Math.cos(angle + turn),
      origin[1] + by * Math.sin(angle + turn),
    ];
    // The eye looks down v, so h always lies along l, and its label has to stand aside.
    const places = [0, 1.4, -1.4, 2, -2].slice(name === 'h' ? 1 : 0).map((turn): Point => {
      const [x, y] = from(tip, turn, length < 8 ? 22 : 12);
      return [clamp(x, ROOM, width - ROOM), clamp(y, ROOM, height - ROOM)];
    });
    const label =
      places.find(([x, y]) => taken.every((other) => Math.hypot(x - other[0], y - other[1]) >= ROOM)) ?? places[0];
    taken.push(label);
    return {
      name,
      shaft: [start, tip],
      label,
      head: length < 8 ? undefined : [tip, from(tip, 2.8, 8), from(tip, -2.8, 8)],
    };
  });
}
