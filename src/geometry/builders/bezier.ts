import * as v from 'valibot';
import type { Vec3 } from '../../math/vec3';
import { tooManyTriangles } from '../../scene/check/objects';
import { check, expected, fields, value, vec3 } from '../../scene/check/values';
import { bezierPoint } from '../bezier';
import { tessellate, type BuiltMesh } from '../sheets';
import { grid, type Segments } from './segments';

/** The options of `bezierMesh`. */
export interface BezierOptions {
  /** Pieces along u and v of each patch. Defaults to 16. */
  segments?: Segments;
}

const patch = v.pipe(
  value<unknown[]>(
    (input) => !(Array.isArray(input) && input.length === 16) && expected('a list of 16 control points', input),
  ),
  v.array(vec3),
);

const patchList = v.pipe(
  value<unknown[]>((input) => !Array.isArray(input) && expected('a list of patches', input)),
  v.array(patch),
);

const schema = fields({ segments: v.optional(grid, 16) });

/** Bicubic Bézier patches. Each has 16 control points, in four rows that run along u. */
export function bezierMesh(patches: readonly (readonly Vec3[])[], options: BezierOptions = {}): BuiltMesh {
  const checked = check(patchList, patches, 'patches');
  const [columns, rows] = check(schema, options, 'options').segments;
  const fault = tooManyTriangles(2 * columns * rows * checked.length);
  if (fault) throw new Error(`options.segments: ${fault}`);
  return tessellate(checked.map((controls) => ({ columns, rows, at: (s, t) => bezierPoint(controls, s, t) })));
}
