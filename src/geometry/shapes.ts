import { addScaled, frameOf, normalize, scale, type Vec3 } from '../math/vec3';
import { patchStepsOf, ringsOf } from '../scene/shapes';
import type { Shape, ShapeName } from '../scene/types';
import { tessellate, type BuiltMesh, type Sheet } from './sheets';
import { teapotSheets } from './teapot';

/** A point of a lathe's outline, and the outline's normal there. */
export type Ring = Record<'radius' | 'y' | 'outward' | 'upward', number>;

/** Turns an outline about y. The texture's seam is at the back. */
export function lathe(columns: number, rows: number, outline: (v: number) => Ring): Sheet {
  let last: { v: number; ring: Ring } | undefined;
  return {
    columns,
    rows,
    at(u, v) {
      // u = 1 is computed as u = 0, so that the seam closes to the last bit.
      const angle = 2 * Math.PI * ((u % 1) - 0.5);
      const sin = Math.sin(angle);
      const cos = Math.cos(angle);
      if (v !== last?.v) last = { v, ring: outline(v) };
      const { radius, y, outward, upward } = last.ring;
      return { position: [radius * sin, y, radius * cos], normal: normalize([outward * sin, upward, outward * cos]) };
    },
  };
}

function cap(columns: number, radius: number, y: number): Sheet {
  const side = Math.sign(y);
  const disc = lathe(columns, 1, (v) => ({ radius: radius * (side > 0 ? 1 - v : v), y, outward: 0, upward: side }));
  return {
    ...disc,
    polygon: true,
    at(u, v) {
      const point = disc.at(u, v);
      const [x, , z] = point.position;
      return { ...point, uv: [0.5 + x / (2 * radius), 0.5 - (side * z) / (2 * radius)] };
    },
  };
}

function square(segments: number, normal: Vec3, offset: number, size: number): Sheet {
  const { right, up } = frameOf(scale(normal, -1));
  const centre = scale(normal, offset);
  return {
    columns: segments,
    rows: segments,
    at: (u, v) => ({ position: addScaled(addScaled(centre, right, (u - 0.5) * size), up, (v - 0.5) * size), normal }),
  };
}

// prettier-ignore
const CUBE_NORMALS: Vec3[] = [[0, 0, 1], [1, 0, 0], [0, 0, -1], [-1, 0, 0], [0, 1, 0], [0, -1, 0]];

const SHEETS: Record<ShapeName, (segments: number) => Sheet[]> = {
  teapot: (n) => teapotSheets(patchStepsOf(n)),
  sphere: (n) => [
    lathe(n, ringsOf(n), (v) => {
      const [radius, y] = [Math.sin(Math.PI * v), -Math.cos(Math.PI * v)];
      return { radius, y, outward: radius, upward: y };
    }),
  ],
  cube: (n) => CUBE_NORMALS.map((normal) => square(n, normal, 0.75, 1.5)),
  plane: (n) => [square(n, [0, 1, 0], 0, 2)],
  torus: (n) => [
    lathe(n, ringsOf(n), (v) => {
      const angle = 2 * Math.PI * ((v % 1) - 0.5);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      return { radius: 1 + 0.4 * cos, y: 0.4 * sin, outward: cos, upward: sin };
    }),
  ],
  cylinder: (n) => [
    lathe(n, 1, (v) => ({ radius: 0.75, y: 2 * v - 1, outward: 1, upward: 0 })),
    cap(n, 0.75, 1),
    cap(n, 0.75, -1),
  ],
  // One ring of long triangles would twist the normals and the texture towards the tip.
  cone: (n) => [lathe(n, ringsOf(n), (v) => ({ radius: 1 - v, y: 2 * v - 1, outward: 2, upward: 1 })), cap(n, 1, -1)],
};

export const buildShape = ({ type, segments }: Required<Shape>): BuiltMesh => tessellate(SHEETS[type](segments));
