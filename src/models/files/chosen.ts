import { quote } from '../../scene/messages';
import { fail, Fault } from '../faults';
import type { Job } from '../job';
import { isWholeStl, sniff } from '../sniff';
import { openBlob, readBlob } from './blob';
import { bytesOf, START_BYTES } from './content';
import { baseName, fold, type Opened } from './folder';

const labelOf = (file: Blob): string => ((file as File).name ? quote((file as File).name) : '(unnamed)');

const pathOf = (file: Blob): string => fold((file as File).webkitRelativePath || (file as File).name || '');

async function isModel(file: Blob): Promise<boolean> {
  try {
    const start = await readBlob(file.slice(0, START_BYTES));
    if (sniff(start, file.size) !== 'binaryStl') return true;
    // Any other binary file would pass for a damaged STL.
    return isWholeStl(start, file.size);
  } catch (error) {
    if (error instanceof Fault) return false;
    throw error;
  }
}

async function modelsAmong(files: readonly Blob[]): Promise<readonly Blob[]> {
  const named = files.length > 1 ? files.filter((file) => /\.(obj|stl|ply|gltf|glb)$/.test(pathOf(file))) : files;
  if (named.length) return named;
  const verdicts = await Promise.all(files.map(isModel));
  return files.filter((_, i) => verdicts[i]);
}

/** Files that a reader chose have no folders as a rule, so they are matched by their names. */
export async function openFiles(files: readonly Blob[], job: Job): Promise<Opened> {
  job.name = labelOf(files[0]);
  const [model, ...others] = await modelsAmong(files);
  if (!model) fail(`none of the ${files.length} files is OBJ, STL, PLY or glTF`);
  job.name = labelOf(model);
  for (const other of others) job.warn(`${labelOf(other)} is another model, and is left out`);
  const find = async (steps: string[]): Promise<Uint8Array | undefined> => {
    const wanted = fold(`/${steps.join('/')}`);
    const file =
      files.find((one) => `/${pathOf(one)}`.endsWith(wanted)) ??
      files.find((one) => baseName(pathOf(one)) === baseName(wanted));
    return file && bytesOf(await openBlob(file), job);
  };
  return { content: await openBlob(model), folder: { find } };
}
