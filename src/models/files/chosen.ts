import { quote } from '../../scene/messages';
import { fail, Fault } from '../faults';
import type { Job } from '../job';
import { isWholeStl, sniff } from '../sniff';
import { openBlob, readBlob } from './blob';
import { START_BYTES } from './content';
import { filesIn, isNamedModel, isNamedZip, openAmong, openArchives } from './entries';
import type { Entry, Opened } from './folder';

function entryOf(file: Blob): Entry {
  const { name, webkitRelativePath } = file as File;
  return {
    path: webkitRelativePath || name || '',
    label: name ? quote(name) : '(unnamed)',
    open: () => openBlob(file),
  };
}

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

/** Files that a reader chose have no folders as a rule, so they are matched by their names. */
export async function openFiles(files: readonly Blob[], job: Job): Promise<Opened> {
  const entries = files.map(entryOf);
  job.name = entries[0].label;
  if (entries.length === 1) return openAmong(entries, entries, job);
  const [named, archives] = [entries.filter(isNamedModel), entries.filter(isNamedZip)];
  if (named.length) {
    job.name = named[0].label;
    return openAmong(named, [...entries, ...(await filesIn(archives, job, false))], job);
  }
  if (archives.length) return openArchives(archives, entries, job);
  const verdicts = await Promise.all(files.map(isModel));
  const models = entries.filter((_, i) => verdicts[i]);
  if (!models.length) fail(`none of the ${files.length} files is OBJ, STL, PLY or glTF`);
  return openAmong(models, entries, job);
}
