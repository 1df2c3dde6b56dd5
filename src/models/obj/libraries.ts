import { quote } from '../../scene/messages';
import type { Material } from '../../scene/types';
import { Fault } from '../faults';
import { baseName, fold } from '../files/folder';
import { imageLoader } from '../files/images';
import { follow, optional } from '../files/references';
import type { Job } from '../job';
import { toMaterial, type Located } from './materials';
import { readMtl, unquote } from './mtl';

/** A file that names more than this is asking for requests, not materials. */
const MAX_LIBRARIES = 100;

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
    if (definition?.material.opacity === 0) job.warn(`the material ${quote(name)} is invisible, by its d`);
    if (definition) materials.set(name, await toMaterial(definition, image, job));
    else if (allRead && !/^(\(null\)|none|default)$/i.test(name)) job.warn(`no material file defines ${quote(name)}`);
  }
  return materials;
}
