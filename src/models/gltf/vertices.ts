import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { badCoordinate, fail } from '../faults';
import type { Job } from '../job';
import { firstUnfit, sliced } from '../mesh/arrays';
import { floatsOf, hasAlpha, type Accessor } from './accessors';
import type { Data } from './data';
import { toSrgb, uvSetOf } from './materials';
import type { Matrix } from './matrices';
import { item, type Item, type Primitive } from './schema';
import { applySkin } from './skins';

/** How a node bends a mesh. Equal poses have equal keys. */
export interface Pose {
  key: string;
  /** Of the morph targets. */
  weights: number[];
  /** The matrices of a skin's joints, which take the mesh all the way to the world. */
  joints?: Matrix[];
}

/** A primitive as a node shows it. */
export interface Shown {
  primitive: Primitive;
  material?: Item<'materials'>;
  pose: Pose;
  place: string;
}

export interface Vertices {
  arrays: Omit<Triangles, 'indices'>;
  isMirrored: boolean;
}

type Key = 'positions' | 'normals' | 'uvs' | 'colors';

const TYPES: Record<Key, string[]> = {
  positions: ['VEC3'],
  normals: ['VEC3'],
  uvs: ['VEC2'],
  colors: ['VEC3', 'VEC4'],
};

const sizeOf = (key: Key): number => (key === 'uvs' ? 2 : 3);

/** Checks an attribute, and turns it into this library's conventions, in place. */
function* convert(values: Float32Array, key: Key, place: string): Work<void> {
  const size = sizeOf(key);
  yield* sliced(values.length / size, (from, to) => {
    for (let at = size * from; (at = firstUnfit(values, at, size * to)) >= 0; values[at] = 0) {
      if (key === 'positions') fail(`${place}, vertex ${Math.floor(at / 3)}: ${badCoordinate(values[at])}`);
    }
    // glTF counts t from the top of an image.
    if (key === 'uvs') for (let i = from; i < to; i++) values[2 * i + 1] = 1 - values[2 * i + 1];
    if (key === 'colors') for (let i = 3 * from; i < 3 * to; i++) values[i] = toSrgb(values[i]);
  });
}

function* addScaled(values: Float32Array, changes: Float32Array, weight: number): Work<void> {
  yield* sliced(values.length, (from, to) => {
    for (let i = from; i < to; i++) values[i] += weight * changes[i];
  });
}

/** A primitive's vertices in a pose: morphed, and then skinned. */
export async function readVertices(
  { primitive, material, pose, place }: Shown,
  data: Data,
  job: Job,
): Promise<Vertices> {
  const { attributes, targets } = primitive;
  const total = data.gltf.accessors[attributes.POSITION].count;
  const names = { positions: 'POSITION', normals: 'NORMAL', uvs: `TEXCOORD_${uvSetOf(material)}`, colors: 'COLOR_0' };
  const open = async (index: number, key: Key): Promise<Accessor> => {
    const accessor = await data.accessor(index, place, TYPES[key]);
    return accessor.count === total ? accessor : fail(`${place}: its ${key} and its positions differ in number`);
  };
  const arrays = {} as Triangles;
  for (const [key, name] of Object.entries(names) as [Key, string][]) {
    if (attributes[name] === undefined) continue;
    const accessor = await open(attributes[name], key);
    if (key === 'colors' && /^(BLEND|MASK)$/.test(material?.alphaMode ?? '') && hasAlpha(accessor)) {
      job.warn('the alpha of vertex colours is left out');
    }
    const values = (arrays[key] = await job.run(floatsOf(accessor, sizeOf(key))));
    for (const [i, { [name]: index }] of targets.entries()) {
      if (!pose.weights[i] || index === undefined) continue;
      // A target with no data is all zeros.
      const { bufferView, sparse } = item(data.gltf, 'accessors', index, place);
      if (bufferView === undefined && !sparse) continue;
      const changes = await job.run(floatsOf(await open(index, key), sizeOf(key)));
      await job.run(addScaled(values, changes, pose.weights[i]));
    }
    await job.run(convert(values, key, place));
  }
  const isMirrored = !!pose.joints && (await applySkin(arrays, primitive, pose.joints, { data, job, place }));
  return { arrays, isMirrored };
}
