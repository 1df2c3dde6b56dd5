import { quote } from '../../scene/messages';
import type { Material, Vec3 } from '../../scene/types';
import { Fault } from '../faults';
import { baseName, fold } from '../files/folder';
import { imageLoader, type ImageLoader } from '../files/images';
import { follow, optional } from '../files/references';
import type { Job } from '../job';
import { readMtl, unquote, type Definition } from './mtl';

type Located = Definition & { from: string[] };

/** A file that names more than this is asking for requests, not materials. */
const MAX_LIBRARIES = 100;

async function complete({ material, maps, isMatte, from }: Located, image: ImageLoader, job: Job): Promise<Material> {
  const result = { ...material, specular: (!isMatte && material.specular) || ([0, 0, 0] as const) };
  for (const [slot, { path, options, isBump }] of maps) {
    const found = await image(path, from);
    if (isBump && found?.isGrey) job.warn(`the image ${quote(path)} is left out: it holds heights, not normals`);
    else if (found) result[slot] = { source: found.file, ...options };
  }
  // Maya writes a black Kd where a map gives the colour.
  if (maps.has('map') && !(material.diffuse as Vec3 | undefined)?.some(Boolean)) {
    result.diffuse = result.map ? [1, 1, 1] : [0.7, 0.7, 0.7];
  }
  return result;
}

/** `mtllib a b.mtl` is one name with a space, and `mtllib a.mtl b.mtl` is two. */
function namesIn(line: string): string[] {
  return (line.match(/"[^"]+"|\S.*?\.mtl(?=\s|$)|\S.*/gi) ?? []).filter((name) => name[0] !== '#').map(unquote);
}

/** The materials called `used`, from the files that the `mtllib` lines name. */
export async function loadMaterials(lines: Set<string>, used: Set<string>, job: Job): Promise<Map<string, Material>> {
  const definitions = new Map<string, Located>();
  const paths = [...new Set([...lines].flatMap(namesIn))];
  let allRead = true;
  for (const path of paths.slice(0, MAX_LIBRARIES)) {
    const read = await optional('material file', baseName(path), job, async () => {
      const { bytes, from } = await follow(path, job);
      const found = await job.run(readMtl(bytes, path, job));
      if (!found.size && used.size) throw new Fault('it defines no material');
      for (const [name, definition] of found)
        if (!definitions.has(name)) definitions.set(name, { ...definition, from });
      return true;
    });
    allRead &&= !!read;
  }

  const folded = new Map([...definitions].map(([name, definition]) => [fold(unquote(name)), definition]));
  const image = imageLoader(job);
  const materials = new Map<string, Material>();
  for (const name of used) {
    const definition = definitions.get(name) ?? folded.get(fold(unquote(name)));
    if (definition?.material.opacity === 0) job.warn(`the material ${quote(name)} is invisible, by its d or Tr`);
    if (definition) materials.set(name, await complete(definition, image, job));
    else if (allRead && !/^(\(null\)|none|default)$/i.test(name)) job.warn(`no material file defines ${quote(name)}`);
  }
  return materials;
}
