import { findFaceNormals } from '../../geometry/faces';
import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { pick, pickVertices, sequence } from './arrays';

/** A copy in which each triangle has vertices of its own, with its normal. */
export function* faceted(mesh: Triangles): Work<Triangles> {
  const corners = sequence(mesh.indices.length);
  const triangles = corners.map((corner) => corner / 3);
  const normals = yield* pick(yield* findFaceNormals(mesh), 3, triangles);
  return { ...(yield* pickVertices(mesh, mesh.indices, corners)), normals };
}
