import { isDue, type Work } from '../math/work';
import { MAX_OBJECTS } from '../scene/limits';
import { messageOf } from '../scene/messages';
import type { ModelGeometry } from '../scene/types';
import { showUrl } from '../textures/decode';
import { fail } from './faults';
import { openFiles } from './files/chosen';
import { inMemory, readWhole, type Content } from './files/content';
import { readDataUrl } from './files/dataUrl';
import { isOnDisk, openPath } from './files/disk';
import { lookInside } from './files/entries';
import type { Opened } from './files/folder';
import { openUrl } from './files/web';
import type { Job, RawPart, Reader } from './job';
import { mergeParts } from './mesh/merge';
import { sniff, type Format } from './sniff';

const READERS: Record<Exclude<Format, 'binaryStl' | 'gltf'>, () => Promise<{ read: Reader }>> = {
  obj: () => import('./obj/index'),
  stl: () => import('./stl/text'),
  ply: () => import('./ply/index'),
  draco: () => import('./compression/drc'),
};

async function parse(content: Content, job: Job, end: number): Promise<RawPart[]> {
  const format = sniff(content.start, content.size);
  if (format === 'binaryStl') {
    job.stage(end);
    return (await import('./stl/binary')).readInBlocks(content, job);
  }
  if (format === 'gltf') return (await import('./gltf/index')).readGltf(content, job, end);
  const [{ read }, bytes] = await Promise.all([READERS[format](), readWhole(content, job)]);
  job.stage(end);
  return read(bytes, job);
}

async function open(source: ModelGeometry['src'], job: Job): Promise<Opened> {
  if (typeof source !== 'string') return openFiles([source].flat() as Blob[], job);
  job.name = showUrl(source);
  if (/^data:/i.test(source)) return { content: inMemory([await job.run(readDataUrl(source))]), folder: job.folder };
  return isOnDisk(source) ? openPath(source) : openUrl(source, job);
}

/** A quarter turn about x, which takes +z to +y. */
function* turnUpright(parts: RawPart[]): Work<void> {
  for (const values of parts.flatMap(({ mesh }) => [mesh.positions, mesh.normals])) {
    for (let i = 0; values && i < values.length; i += 3) {
      const y = values[i + 1];
      values[i + 1] = values[i + 2];
      values[i + 2] = 0 - y;
      if (isDue(i)) yield;
    }
  }
}

/** Reads a checked source, taking the job's progress up to `end`. */
export async function readParts({ src, up }: Omit<ModelGeometry, 'type'>, job: Job, end: number): Promise<RawPart[]> {
  try {
    await job.pause();
    job.stage(0.5 * end);
    const { content, folder } = await lookInside(await open(src, job), job);
    job.folder = folder;
    let parts = (await parse(content, job, end)).filter(({ mesh }) => mesh.indices.length);
    if (!parts.length) fail('it has no faces');
    if (parts.length > MAX_OBJECTS) parts = await job.run(mergeParts(parts));
    if (up === 'z') await job.run(turnUpright(parts));
    await job.pause();
    return parts;
  } catch (cause) {
    if (job.signal?.aborted) throw job.signal.reason;
    throw new Error(`Could not load the model ${job.name}: ${messageOf(cause).replace(/\.$/, '')}.`, { cause });
  }
}
