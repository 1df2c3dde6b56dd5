import { quote } from '../../scene/messages';
import { checkSize, fail, Fault } from '../faults';
import type { Job } from '../job';
import { sniff } from '../sniff';
import { baseName, fold, type Opened } from './folder';

const labelOf = (file: Blob): string => ((file as File).name ? quote((file as File).name) : '(unnamed)');

const pathOf = (file: Blob): string => fold((file as File).webkitRelativePath || (file as File).name || '');

const PIECE = 2 ** 22;

function pieceReaderOf(file: Blob): ReadableStreamBYOBReader | undefined {
  try {
    return file.stream().getReader({ mode: 'byob' });
  } catch {
    // Older Safari has no such reader.
    return undefined;
  }
}

/** `arrayBuffer` ends with one copy of the whole file, which holds the page up. This reads it in place, in pieces. */
async function readInPieces(reader: ReadableStreamBYOBReader, size: number, job: Job): Promise<Uint8Array> {
  let { buffer } = new Uint8Array(size);
  for (let filled = 0; filled < size;) {
    const { value } = await reader.read(new Uint8Array(buffer, filled, Math.min(PIECE, size - filled)));
    if (!value?.length) throw new Error('The file ended early.');
    ({ buffer } = value);
    job.report((filled += value.length) / size);
    await job.pause();
  }
  return new Uint8Array(buffer);
}

async function read(file: Blob, job?: Job): Promise<Uint8Array> {
  checkSize(file.size);
  const reader = job && file.size > PIECE ? pieceReaderOf(file) : undefined;
  try {
    return reader ? await readInPieces(reader, file.size, job!) : new Uint8Array(await file.arrayBuffer());
  } catch {
    return fail('it cannot be read; it is a folder, or has changed since it was chosen');
  } finally {
    reader?.cancel().catch(() => undefined);
  }
}

async function isModel(file: Blob): Promise<boolean> {
  try {
    const start = await read(file.slice(0, 2 ** 16));
    if (sniff(start, file.size) !== 'binaryStl') return true;
    // Any other binary file would pass for a damaged STL.
    return start.length >= 84 && file.size === 84 + 50 * new DataView(start.buffer).getUint32(80, true);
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
    return file && read(file);
  };
  return { bytes: await read(model, job), folder: { find } };
}
