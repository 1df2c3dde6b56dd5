import * as v from 'valibot';
import { boolean, check, expected, given, number, tuple, value, type Schema } from '../../scene/check/values';
import { messageOf } from '../../scene/messages';
import { fail } from '../faults';

// Only what is read is checked. Other keys are dropped. A bundler puts all of Valibot that is used anywhere into the
// first download, so this keeps to the parts that scenes use.

const string = value<string>((input) => typeof input !== 'string' && expected('some text', input));
const among = <const T>(options: T[]): Schema<T> =>
  value((input) => !options.includes(input as T) && expected(`one of ${options.join(', ')}`, input));
/** For what a picture can do without. */
const lenient = <T>(schema: Schema<T>, standIn: T): Schema<T> =>
  v.optional(
    v.lazy((input) => (v.safeParse(schema, input).success ? schema : given(standIn))),
    standIn,
  ) as Schema<T>;

const whole = number(0, 2 ** 32, true);
const index = v.optional(whole);
const offset = v.optional(whole, 0);
const name = lenient(v.optional(string), undefined);
const factor = (usual: number): Schema<number> => v.optional(number(), usual);
const numbers = (...usual: number[]): Schema<number[]> =>
  v.optional(tuple<number[]>(usual.length, `${usual.length} finite numbers`), usual);
const list = <T>(item: Schema<T>): Schema<T[]> => v.optional(v.array(item), []);
/** A missing object counts as an empty one, so that its fields get their defaults. */
const orEmpty = <T>(schema: Schema<T>): Schema<T> => v.optional(schema, {});
const componentType = among([5120, 5121, 5122, 5123, 5125, 5126]);

const textureInfo = v.object({
  index: whole,
  texCoord: offset,
  scale: factor(1),
  extensions: v.optional(
    v.object({
      KHR_texture_transform: v.optional(
        v.object({ offset: numbers(0, 0), scale: numbers(1, 1), rotation: factor(0), texCoord: index }),
      ),
    }),
  ),
});
const map = v.optional(textureInfo);

const material = v.object({
  pbrMetallicRoughness: orEmpty(
    v.object({
      baseColorFactor: numbers(1, 1, 1, 1),
      baseColorTexture: map,
      metallicFactor: factor(1),
      roughnessFactor: factor(1),
      metallicRoughnessTexture: map,
    }),
  ),
  normalTexture: map,
  emissiveFactor: numbers(0, 0, 0),
  emissiveTexture: map,
  occlusionTexture: v.optional(v.unknown()),
  alphaMode: name,
  alphaCutoff: factor(0.5),
  doubleSided: v.optional(v.unknown()),
  extensions: orEmpty(
    v.object({
      KHR_materials_unlit: v.optional(v.unknown()),
      KHR_materials_transmission: v.optional(
        v.object({ transmissionFactor: factor(0), transmissionTexture: v.optional(v.unknown()) }),
      ),
      KHR_materials_emissive_strength: orEmpty(v.object({ emissiveStrength: factor(1) })),
      KHR_materials_pbrSpecularGlossiness: v.optional(
        v.object({
          diffuseFactor: numbers(1, 1, 1, 1),
          diffuseTexture: map,
          specularFactor: numbers(1, 1, 1),
          glossinessFactor: factor(1),
          specularGlossinessTexture: map,
        }),
      ),
    }),
  ),
});

const inView = { bufferView: whole, byteOffset: offset };

const accessor = v.object({
  bufferView: index,
  byteOffset: offset,
  componentType,
  normalized: v.optional(boolean),
  count: whole,
  type: among(['SCALAR', 'VEC2', 'VEC3', 'VEC4', 'MAT2', 'MAT3', 'MAT4']),
  sparse: v.optional(
    v.object({
      count: whole,
      indices: v.object({ ...inView, componentType: among([5121, 5123, 5125]) }),
      values: v.object(inView),
    }),
  ),
});

const attributes = v.record(v.any(), whole);
const weights = v.optional(v.array(number()));

const primitive = v.object({
  attributes,
  targets: list(attributes),
  indices: index,
  material: index,
  mode: v.optional(number(0, 6, true), 4),
  extensions: v.optional(
    v.object({ KHR_draco_mesh_compression: v.optional(v.object({ bufferView: whole, attributes })) }),
  ),
});

const node = v.object({
  name,
  mesh: index,
  skin: index,
  weights,
  children: list(whole),
  matrix: v.optional(tuple<number[]>(16, '16 finite numbers')),
  translation: numbers(0, 0, 0),
  rotation: numbers(0, 0, 0, 1),
  scale: numbers(1, 1, 1),
});

const source = v.optional(v.object({ source: index }));

const inBuffer = { buffer: whole, byteOffset: offset, byteLength: whole };

const meshopt = v.optional(
  v.object({
    ...inBuffer,
    byteStride: whole,
    count: whole,
    mode: among(['ATTRIBUTES', 'TRIANGLES', 'INDICES']),
    filter: v.optional(among(['NONE', 'OCTAHEDRAL', 'QUATERNION', 'EXPONENTIAL', 'COLOR']), 'NONE'),
  }),
);

const bufferView = v.object({
  ...inBuffer,
  byteStride: index,
  extensions: v.optional(v.object({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt })),
});

const schema = v.object({
  scene: offset,
  scenes: list(v.object({ nodes: list(whole) })),
  nodes: list(node),
  meshes: list(v.object({ name, primitives: list(primitive), weights })),
  skins: list(v.object({ joints: list(whole), inverseBindMatrices: index })),
  animations: lenient(list(v.unknown()), []),
  extensionsUsed: lenient(list(string), []),
  extensionsRequired: lenient(list(string), []),
  accessors: list(accessor),
  bufferViews: list(bufferView),
  buffers: list(v.object({ uri: v.optional(string), byteLength: whole })),
  materials: list(material),
  textures: list(
    v.object({
      source: index,
      sampler: index,
      extensions: v.optional(v.object({ EXT_texture_webp: source, EXT_texture_avif: source })),
    }),
  ),
  samplers: list(v.object({ magFilter: index, minFilter: index, wrapS: index, wrapT: index })),
  images: list(v.object({ name, uri: v.optional(string), bufferView: index })),
});

export type Gltf = v.InferOutput<typeof schema>;
export type Item<K extends Exclude<keyof Gltf, 'scene'>> = Gltf[K][number];
export type Primitive = v.InferOutput<typeof primitive>;
export type TextureInfo = v.InferOutput<typeof textureInfo>;

/** Where a buffer view's bytes lie, packed or not. */
export type Stretch = Pick<Item<'bufferViews'>, 'buffer' | 'byteOffset' | 'byteLength'>;
type Packing = NonNullable<Item<'bufferViews'>['extensions']>['EXT_meshopt_compression'];

export const packingOf = ({ extensions }: Item<'bufferViews'>): Packing =>
  extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;

export function checkGltf(json: unknown): Gltf {
  try {
    return check(schema, json);
  } catch (error) {
    return fail(messageOf(error));
  }
}

/** An entry of one of the file's lists. `place` is what refers to it. */
export function item<K extends Exclude<keyof Gltf, 'scene'>>(gltf: Gltf, key: K, at: number, place: string): Item<K> {
  return gltf[key][at] ?? fail(`${place}: ${key}[${at}] is out of range; the file has ${gltf[key].length}`);
}
