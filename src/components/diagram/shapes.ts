import { degrees, radians, round } from '../../math/scalar';
import { wrap } from '../../lighting/planar';
import type { Drag } from '../shared/useDrag';

// Every diagram is WIDTH units wide, with y down. Angles are degrees clockwise from straight up.
export const WIDTH = 320;

export interface Point {
  x: number;
  y: number;
}

/** Rounded, since a server's sine may differ from a browser's in its last digit. */
export const point = (x: number, y: number): Point => ({ x: round(x, 2), y: round(y, 2) });

export const polar = (angle: number, radius: number): Point =>
  point(radius * Math.sin(radians(angle)), -radius * Math.cos(radians(angle)));

export const lineThrough = (points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;

/** Round the origin, by at most half a turn. */
export function arc(from: number, to: number, radius: number): string {
  const [start, end] = [polar(from, radius), polar(to, radius)];
  return `M${start.x} ${start.y}A${radius} ${radius} 0 0 ${Number(to > from)} ${end.x} ${end.y}`;
}

export const sector = (from: number, to: number, radius: number): string => `${arc(from, to, radius)}L0 0Z`;

/** How far a drag has gone round a centre, in a diagram of some height. */
export function turnOf({ from, to }: Drag, centre: Point, height: number): number {
  const bearing = ({ x, y }: Point): number => degrees(Math.atan2(x * WIDTH - centre.x, centre.y - y * height));
  return wrap(bearing(to) - bearing(from));
}

/** With a true minus sign, and never −0. */
export const fixed = (value: number, digits: number): string => round(value, digits).toFixed(digits).replace('-', '−');

/** Three significant digits. */
export const brief = (value: number): string => String(Number(value.toPrecision(3))).replace('-', '−');
