import { fail } from '../faults';
import type { Job } from '../job';
import { isZip } from '../sniff';
import { bytesOf } from './content';
import { baseName, fold, type Entry, type Folder, type Opened } from './folder';
import { optional } from './references';

/** The formats that keep the most come first. */
const ENDINGS = ['glb', 'gltf', 'obj', 'ply', 'drc', 'stl'];
const OTHER_MODEL = /\.(fbx|blend|dae|usd[acz]?|3ds|max|c4d|m[ab]|skp|ste?p|model|rar|7z)$/i;

const rankOf = (path: string): number => ENDINGS.indexOf(/\.(\w+)$/.exec(fold(path))?.[1] ?? '');
export const isNamedModel = ({ path }: Entry): boolean => rankOf(path) >= 0;
export const isNamedZip = ({ path }: Entry): boolean => /\.zip$/i.test(path);

const stepsOf = (path: string): string[] => path.split('/').filter((step) => step && step !== '.');

function sharedSteps(a: string[], b: string[]): number {
  let steps = 0;
  while (steps < a.length && a[steps] === b[steps]) steps++;
  return steps;
}

/** Of the files with the name asked for, finds the one whose path ends, and then starts, most like that asked for. */
function folderOf(entries: Entry[], model: Entry, job: Job): Folder {
  const byName = new Map<string, Entry[]>();
  for (const entry of entries) {
    const name = fold(baseName(entry.path));
    byName.set(name, byName.get(name) ?? []);
    byName.get(name)!.push(entry);
  }
  return {
    home: stepsOf(model.path).slice(0, -1),
    async find(steps) {
      const wanted = steps.map(fold);
      const matches = (byName.get(wanted.at(-1)!) ?? []).map((entry) => {
        const path = stepsOf(fold(entry.path));
        const [end, start] = [sharedSteps([...path].reverse(), [...wanted].reverse()), sharedSteps(path, wanted)];
        return { entry, end, start, isExact: +(stepsOf(entry.path).join('/') === steps.join('/')) };
      });
      const [best] = matches.sort((a, b) => b.isExact - a.isExact || b.end - a.end || b.start - a.start);
      return best && bytesOf(await best.entry.open(), job);
    },
  };
}

/** Opens the first of `models`, with `entries` as the files round it. */
export async function openAmong([model, ...others]: Entry[], entries: Entry[], job: Job): Promise<Opened> {
  job.name = model.label;
  for (const other of others) job.warn(`${other.label} is another model, and is left out`);
  return { content: await model.open(), folder: folderOf(entries, model, job) };
}

/** The files in these archives. One that cannot be read is an error if it `isNeeded`, and else a warning. */
export async function filesIn(archives: Entry[], job: Job, isNeeded: boolean): Promise<Entry[]> {
  const files: Entry[] = [];
  for (const archive of archives) {
    const { entriesOf } = await import('../zip/index');
    if (isNeeded) job.name = archive.label;
    const list = (): Promise<Entry[]> => entriesOf(archive, job);
    files.push(...((await (isNeeded ? list() : optional('archive', archive.path, job, list))) ?? []));
  }
  return files;
}

/** Opens the model in one of `archives`. It may name their files, and those `beside` them. */
export async function openArchives(archives: Entry[], beside: Entry[], job: Job): Promise<Opened> {
  const files = await filesIn(archives, job, true);
  // Download sites put the author's own archive inside theirs.
  files.push(...(await filesIn(files.filter(isNamedZip), job, !files.some(isNamedModel))));
  const models = files
    .filter(isNamedModel)
    .sort((a, b) => rankOf(a.path) - rankOf(b.path) || stepsOf(a.path).length - stepsOf(b.path).length);
  if (models.length) return openAmong(models, [...files, ...beside], job);
  const other = files.find(({ path }) => OTHER_MODEL.test(path));
  job.name = archives[0].label;
  return fail(`the archive holds no OBJ, STL, PLY or glTF file${other ? `; ${other.label} is in another format` : ''}`);
}

/** The model inside what was opened, if that is an archive. */
export async function lookInside(opened: Opened, job: Job): Promise<Opened> {
  const { content } = opened;
  if (!isZip(content.start, content.size)) return opened;
  return openArchives([{ path: '', label: job.name, open: async () => content }], [], job);
}
