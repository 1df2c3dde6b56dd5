import type { Triangles } from '../../geometry/triangles';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import type { Material } from '../../scene/types';
import { fail, pointCloud, TOO_MANY_TRIANGLES } from '../faults';
import type { Content } from '../files/content';
import type { Job, RawPart } from '../job';
import { openContainer } from './container';
import { Data } from './data';
import { dracoUnpacker } from './draco';
import { toPhong } from './materials';
import { fromOrigin, type Matrix } from './matrices';
import { instancesOf, transform, Worlds, type Instance } from './nodes';
import { warnOfDocument } from './omissions';
import { Primitives, TRIANGLES } from './primitives';
import { item, type Gltf, type Primitive } from './schema';
import { jointsOf } from './skins';
import { textureLoader } from './textures';
import type { Pose } from './vertices';

/** A primitive and everywhere it is shown. */
interface Use {
  place: string;
  name?: string;
  instances: Instance[];
}

const MAX_PLACED = 200_000;

/** Counts what the scene would come to before any of it is read, since a small file can repeat a mesh many times. */
function usesOf(gltf: Gltf, instances: Instance[], job: Job): Map<Primitive, Use> {
  const uses = new Map<Primitive, Use>();
  let [triangles, points, placed] = [0, 0, 0];
  for (const instance of instances) {
    const { name, primitives } = item(gltf, 'meshes', instance.mesh, instance.place);
    for (const [i, primitive] of primitives.entries()) {
      const { attributes, indices, mode } = primitive;
      const place = `meshes[${instance.mesh}].primitives[${i}]`;
      if (++placed > MAX_PLACED) fail(`${place}: the scene is over the limit of ${count(MAX_PLACED)} primitives`);
      if (attributes.POSITION === undefined) continue;
      const vertices = item(gltf, 'accessors', attributes.POSITION, place).count;
      const corners = indices === undefined ? vertices : item(gltf, 'accessors', indices, place).count;
      if (mode < TRIANGLES) {
        points += vertices;
        continue;
      }
      triangles += mode === TRIANGLES ? corners / 3 : Math.max(0, corners - 2);
      if (triangles > MAX_TRIANGLES) fail(`${place}: ${TOO_MANY_TRIANGLES}`);
      if (!uses.has(primitive)) uses.set(primitive, { place, name, instances: [] });
      uses.get(primitive)!.instances.push(instance);
    }
  }
  if (points && !triangles) fail(`meshes: ${pointCloud(points)}`);
  if (points) job.warn('lines and points have no surface, and are left out');
  return uses;
}

const copyOf = (mesh: Triangles): Triangles =>
  Object.fromEntries(Object.entries(mesh).map(([key, values]) => [key, values?.slice()])) as unknown as Triangles;

/** Reads a glTF or GLB file, taking the job's progress up to `end`. */
export async function readGltf(content: Content, job: Job, end: number): Promise<RawPart[]> {
  const { gltf, binary } = await openContainer(content, job, end);
  const worlds = new Worlds(gltf);
  const uses = usesOf(gltf, await job.run(instancesOf(gltf, worlds)), job);
  warnOfDocument(gltf, job);
  const data = new Data(gltf, binary, job);
  const primitives = new Primitives(data, job);
  const unpack = dracoUnpacker(data);
  const texture = textureLoader(data, job);
  const materials = new Map<string, Material>();
  const skins = new Map<number, Matrix[]>();

  async function poseOf({ mesh, skin, weights: own, place }: Instance, { attributes }: Primitive): Promise<Pose> {
    const weights = own ?? gltf.meshes[mesh].weights ?? [];
    if (skin === undefined || attributes.JOINTS_0 === undefined) return { key: `${weights}`, weights };
    if (!skins.has(skin)) skins.set(skin, await jointsOf(skin, worlds, data, job, place));
    return { key: `${weights} ${skin}`, weights, joints: skins.get(skin) };
  }

  const parts: RawPart[] = [];
  let done = 0;
  for (const [stored, { place, name, instances }] of uses) {
    const primitive = await unpack(stored, place);
    const given = primitive.material === undefined ? undefined : item(gltf, 'materials', primitive.material, place);
    const hasColors = primitive.attributes.COLOR_0 !== undefined;
    const kind = `${primitive.material} ${hasColors}`;
    if (given && !materials.has(kind)) materials.set(kind, await toPhong(given, hasColors, texture, job));
    const originals = new Map<string, Triangles>();
    for (const instance of instances) {
      const pose = await poseOf(instance, primitive);
      const original = originals.get(pose.key) ?? (await primitives.read({ primitive, material: given, pose, place }));
      originals.set(pose.key, original);
      const mesh = instance === instances.at(-1) ? original : copyOf(original);
      // A skinned mesh is where its joints put it, wherever its own node is.
      if (!pose.joints) await job.run(transform(mesh, fromOrigin(instance.matrix, job), instance.place));
      parts.push({ name: instance.name ?? name, mesh, material: materials.get(kind) });
    }
    job.report(++done / uses.size);
  }
  return parts;
}
