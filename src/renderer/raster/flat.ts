import { flatten } from '../../geometry/faces';
import type { PreparedMesh } from '../../geometry/prepare';
import type { Work } from '../../math/work';
import type { Attributes } from '../gpu/buffers';

// Flat shading needs a mesh of its own. A scene that has none never loads this.

export { default as source } from '../../../shaders/raster/flat.vert.glsl?raw';

export function* attributesOf(mesh: PreparedMesh): Work<Attributes> {
  const { positions, normals, uvs, colors, centroids } = yield* flatten(mesh);
  return { position: [positions, 3], normal: [normals, 3], uv: [uvs, 2], color: [colors, 3], centre: [centroids, 3] };
}
