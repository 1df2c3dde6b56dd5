import { quote } from '../../scene/messages';
import { fail, Fault } from '../faults';
import type { Job } from '../job';
import { impostorIn } from '../sniff';
import { headOf } from '../text';
import { readDataUrl } from './dataUrl';
import { placesOf } from './folder';

export interface Found {
  bytes: Uint8Array;
  /** The steps to its folder, from which its own references count. */
  from: string[];
}

/** Reads a file that a model names, or throws a fault that says why not. */
export async function follow(path: string, job: Job, from: string[] = []): Promise<Found> {
  if (/^data:/i.test(path)) return { bytes: await job.run(readDataUrl(job.dataUrls.get(path) ?? path)), from };
  // A lone surrogate cannot be put in a URL.
  for (const steps of placesOf(path.replace(/\p{Cs}/gu, '\ufffd'), from, job.folder)) {
    await job.pause();
    const bytes = await job.folder.find(steps);
    if (!bytes) continue;
    const impostor = impostorIn(headOf(bytes));
    return impostor ? fail(impostor) : { bytes, from: steps.slice(0, -1) };
  }
  return fail('it was not found with the model');
}

/** Gets something that the model can do without. A fault becomes a warning. */
export async function optional<T>(noun: string, name: string, job: Job, get: () => Promise<T>): Promise<T | undefined> {
  try {
    return await get();
  } catch (error) {
    await job.pause();
    if (!(error instanceof Fault)) throw error;
    return void job.warn(`the ${noun} ${quote(name)} is left out: ${error.message}`);
  }
}
