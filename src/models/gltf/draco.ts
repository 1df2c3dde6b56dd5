import type { Draco } from 'draco3d/draco_decoder_nodejs.js';
import { count } from '../../scene/messages';
import { decodeDraco, loadDraco, type DracoMesh } from '../compression/draco';
import { fail, within } from '../faults';
import { SIZES } from './accessors';
import type { Data } from './data';
import { TRIANGLES } from './primitives';
import { item, type Primitive } from './schema';

const UNSIGNED_INT = 5125;

/** The attributes that are read. */
const USED = /^(POSITION|NORMAL|COLOR_0|(TEXCOORD|JOINTS|WEIGHTS)_\d+)$/;

/** Gives a primitive as it would be with no KHR_draco_mesh_compression. */
export function dracoUnpacker(data: Data): (primitive: Primitive, place: string) => Promise<Primitive> {
  const { gltf } = data;
  const isRequired = gltf.extensionsRequired.includes('KHR_draco_mesh_compression');
  let decoder: Promise<Draco> | undefined;

  function unpack(mesh: DracoMesh, primitive: Primitive, ids: Record<string, number>): Primitive {
    const accessorAt = (index: number): (typeof gltf.accessors)[number] => item(gltf, 'accessors', index, 'its data');
    // The limits were checked against these claims. Exporters often miscount the vertices, which Draco splits and joins.
    const claimed = accessorAt(primitive.indices ?? primitive.attributes.POSITION).count;
    const corners = primitive.mode === TRIANGLES ? claimed : 3 * claimed;
    if (mesh.corners > corners || mesh.vertices > corners + accessorAt(primitive.attributes.POSITION).count) {
      fail(`its Draco data holds more than the ${count(claimed)} corners that it claims`);
    }
    const attributes = { ...primitive.attributes };
    for (const [name, id] of Object.entries(ids)) {
      if (!USED.test(name) || attributes[name] === undefined) continue;
      const { type, componentType, normalized } = accessorAt(attributes[name]);
      const attribute = mesh.withId(id);
      if (attribute?.num_components() !== SIZES[type]) fail(`its Draco data has no ${type} ${name}`);
      const values = mesh.values(attribute, componentType);
      attributes[name] = data.add(values, { type, componentType, normalized, count: mesh.vertices });
    }
    const indices = data.add(mesh.indices(), { type: 'SCALAR', componentType: UNSIGNED_INT, count: mesh.corners });
    return { ...primitive, attributes, indices, mode: TRIANGLES };
  }

  return async (primitive, place) => {
    const packed = primitive.extensions?.KHR_draco_mesh_compression;
    // A file may carry a plain copy, for readers with no decoder.
    const hasCopy = !isRequired && gltf.accessors[primitive.attributes.POSITION].bufferView !== undefined;
    if (!packed || hasCopy) return primitive;
    const bytes = await data.view(packed.bufferView, place);
    const draco = await (decoder ??= loadDraco());
    return within(place, async () => decodeDraco(draco, bytes, (mesh) => unpack(mesh, primitive, packed.attributes)));
  };
}
