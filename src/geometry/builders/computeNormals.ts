import * as v from 'valibot';
import { mesh as meshSchema } from '../../scene/check/geometry';
import { tooManyTriangles } from '../../scene/check/objects';
import { check, fields, number, tagged } from '../../scene/check/values';
import { countTriangles } from '../../scene/shapes';
import type { Mesh } from '../../scene/types';
import { DEFAULT_CREASE_ANGLE, fillNormals } from '../normals';
import { toTriangles } from '../triangles';

/** The options of `computeNormals`. */
export interface NormalOptions {
  /** Faces that differ by more degrees than this keep a sharp edge: 0 is faceted, 180 all smooth. Defaults to 55. */
  creaseAngle?: number;
}

const anyMesh = tagged('geometry type', { mesh: meshSchema });
const schema = fields({ creaseAngle: v.optional(number(0, 180), DEFAULT_CREASE_ANGLE) });

/** A new mesh whose normals are averaged from the faces round each position. Vertices on a crease are split. */
export function computeNormals(mesh: Mesh, options: NormalOptions = {}): Mesh & { normals: Float32Array } {
  const checked = check(anyMesh, mesh, 'mesh');
  const { creaseAngle } = check(schema, options, 'options');
  const fault = tooManyTriangles(countTriangles(checked));
  if (fault) throw new Error(`mesh: ${fault}`);
  return { type: 'mesh', ...fillNormals(toTriangles({ ...checked, normals: undefined }), creaseAngle) };
}
