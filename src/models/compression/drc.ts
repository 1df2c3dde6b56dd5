import type { Meaning } from 'draco3d/draco_decoder_nodejs.js';
import type { Triangles } from '../../geometry/triangles';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { badCoordinate, fail } from '../faults';
import type { Reader } from '../job';
import { decodeDraco, loadDraco, type DracoMesh } from './draco';

const [UNSIGNED_BYTE, FLOAT] = [5121, 5126];
/** Draco's number for bytes, and the place in its header that tells a mesh from a point cloud. */
const [DT_UINT8, GEOMETRY_TYPE] = [2, 7];

function floatsOf(mesh: DracoMesh, meaning: Meaning, size: number): Float32Array | undefined {
  const attribute = mesh.meaning(meaning);
  const given = attribute?.num_components() ?? 0;
  if (!attribute || given < size) return undefined;
  const isBytes = meaning === 'COLOR' && attribute.data_type() === DT_UINT8;
  const raw = isBytes ? mesh.values(attribute, UNSIGNED_BYTE) : new Float32Array(mesh.values(attribute, FLOAT).buffer);
  const values = new Float32Array(size * mesh.vertices);
  for (let i = 0; i < values.length; i++) {
    const value = raw[given * Math.floor(i / size) + (i % size)];
    if (Math.abs(value) <= MAX_MAGNITUDE) values[i] = isBytes ? value / 255 : value;
    else if (meaning === 'POSITION') fail(`vertex ${Math.floor(i / size)}: ${badCoordinate(value)}`);
  }
  return values;
}

function trianglesOf(mesh: DracoMesh): Triangles {
  const [indices, { vertices }] = [new Uint32Array(mesh.indices().buffer), mesh];
  if (indices.some((index) => index >= vertices)) fail('its Draco data names a vertex that is out of range');
  return {
    positions: floatsOf(mesh, 'POSITION', 3) ?? fail('its Draco data has no positions'),
    normals: floatsOf(mesh, 'NORMAL', 3),
    uvs: floatsOf(mesh, 'TEX_COORD', 2),
    colors: floatsOf(mesh, 'COLOR', 3),
    indices,
  };
}

/** A Draco file of its own, outside glTF. */
export const read: Reader = async (bytes) => {
  if (bytes[GEOMETRY_TYPE] === 0) fail('it is a point cloud, which has no surface to light; export it as a mesh');
  return [{ mesh: decodeDraco(await loadDraco(), bytes, trianglesOf) }];
};
