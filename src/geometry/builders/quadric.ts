import * as v from 'valibot';
import { multiply, normalize, type Vec3 } from '../../math/vec3';
import { segments } from '../../scene/check/geometry';
import { check, expected, fields, number, rule, tagged, text, tuple, value } from '../../scene/check/values';
import type { Schema } from '../../scene/check/values';
import { ringsOf } from '../../scene/shapes';
import { lathe, type Ring } from '../shapes';
import { tessellate, type BuiltMesh, type Sheet } from '../sheets';

/** The options of `quadricMesh`. Each surface is centred on the origin, with y as its axis. */
export type QuadricOptions = {
  /** a, b and c of the equation. Default to `[1, 0.6, 0.8]` for an ellipsoid, and to 0.5 each otherwise. */
  radii?: Vec3;
  /** Pieces round y. Defaults to 64. */
  segments?: number;
} & (
  | { type: 'ellipsoid' }
  | {
      type: 'paraboloid';
      /** From the tip to the rim. Defaults to 2. */
      height?: number;
    }
  | {
      type: 'hyperboloid';
      /** From rim to rim. Defaults to 2. */
      height?: number;
      /** Defaults to 1. */
      sheets?: 1 | 2;
    }
);

interface Quadric {
  type: string;
  radii: Vec3;
  segments: number;
  height?: number;
  sheets?: 1 | 2;
}

const SMALLEST = 1e-9;
const radii = tuple<Vec3>(3, 'three numbers above 0, [a, b, c]', SMALLEST);
const common = { type: text, radii: v.optional(radii, [0.5, 0.5, 0.5]), segments: v.optional(segments, 64) };
const open = { ...common, height: v.optional(number(SMALLEST), 2) };
const sheets = value<1 | 2>((input) => input !== 1 && input !== 2 && expected('1 or 2', input));

const schema: Schema<Quadric> = tagged<Quadric>('quadric', {
  ellipsoid: fields({ ...common, radii: v.optional(radii, [1, 0.6, 0.8]) }),
  paraboloid: fields(open),
  hyperboloid: v.pipe(
    fields({ ...open, sheets: v.optional(sheets, 1) }),
    rule(({ height, radii: [, b], sheets: count }) => {
      const fault = `${height} ends inside the gap between the two sheets; use more than ${2 * b}.`;
      return count === 2 && height <= 2 * b && ['height', fault];
    }),
  ),
});

type Outline = (t: number) => Ring;

/** Outlines for a = b = c = 1 that reach y = ±`top`. Their normals are half the equation's gradient. */
function outlinesOf({ type, sheets: count }: Quadric, top: number): Outline[] {
  if (type === 'ellipsoid') {
    const ball = (radius: number, y: number): Ring => ({ radius, y, outward: radius, upward: y });
    return [(t) => ball(Math.sin(Math.PI * Math.min(t, 1 - t)), -Math.cos(Math.PI * t))];
  }
  if (type === 'paraboloid') {
    const rim = Math.sqrt(2 * top);
    return [(t) => ({ radius: rim * t, y: (rim * t) ** 2 - top, outward: rim * t, upward: -0.5 })];
  }
  const point = (radius: number, y: number): Ring => ({ radius, y, outward: radius, upward: -y });
  // Even steps of the hyperbolic angle put the most rings where the outline bends most.
  if (count === 1) {
    const angle = (t: number): number => (2 * t - 1) * Math.asinh(top);
    return [(t) => point(Math.cosh(angle(t)), Math.sinh(angle(t)))];
  }
  const bowl = (t: number, side: number): Ring =>
    point(Math.sinh(t * Math.acosh(top)), side * Math.cosh(t * Math.acosh(top)));
  return [(t) => bowl(1 - t, -1), (t) => bowl(t, 1)];
}

/** An ellipsoid, a paraboloid or a hyperboloid. Its normals are the gradient of its equation. */
export function quadricMesh(options: QuadricOptions): BuiltMesh {
  const quadric = check(schema, options, 'options');
  const [a, b, c] = quadric.radii;
  const columns = Math.max(3, quadric.segments);
  const stretch = (sheet: Sheet): Sheet => ({
    ...sheet,
    at(s, t) {
      const { position, normal } = sheet.at(s, t);
      // By the chain rule, stretching the surface divides its gradient.
      return { position: multiply(position, [a, b, c]), normal: normalize(multiply(normal, [1 / a, 1 / b, 1 / c])) };
    },
  });
  const outlines = outlinesOf(quadric, (quadric.height ?? 0) / (2 * b));
  return tessellate(outlines.map((outline) => stretch(lathe(columns, ringsOf(columns), outline))));
}
