import type { Triangles } from '../../geometry/triangles';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import type { Material } from '../../scene/types';
import { fail, pointCloud, TOO_MANY_TRIANGLES } from '../faults';
import type { Job, RawPart, Reader } from '../job';
import { openContainer } from './container';
import { Data } from './data';
import { toPhong, uvSetOf } from './materials';
import { instancesOf, transform, type Instance } from './nodes';
import { Primitives, TRIANGLES } from './primitives';
import { item, type Gltf, type Primitive } from './schema';
import { textureLoader } from './textures';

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

export const read: Reader = async (bytes, job) => {
  const { gltf, binary } = await openContainer(bytes, job);
  const uses = usesOf(gltf, await job.run(instancesOf(gltf)), job);
  const data = new Data(gltf, binary, job);
  const primitives = new Primitives(data, job);
  const texture = textureLoader(data, job);
  const materials = new Map<unknown, Material>();
  const parts: RawPart[] = [];
  let done = 0;
  for (const [primitive, { place, name, instances }] of uses) {
    const given = primitive.material === undefined ? undefined : item(gltf, 'materials', primitive.material, place);
    const original = await primitives.read(primitive, uvSetOf(given), place);
    if (given && !materials.has(given)) materials.set(given, await toPhong(given, texture));
    for (const instance of instances) {
      const mesh = instance === instances.at(-1) ? original : copyOf(original);
      await job.run(transform(mesh, instance));
      parts.push({ name: instance.name ?? name, mesh, material: materials.get(given) });
    }
    job.report(++done / uses.size);
  }
  return parts;
};
