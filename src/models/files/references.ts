import { quote } from '../../scene/messages';
import { answerOf, fail, Fault } from '../faults';
import type { Job } from '../job';
import { impostorIn } from '../sniff';
import { headOf } from '../text';
import { readDataUrl } from './dataUrl';
import { placesOf, referenceTo, type Reference } from './folder';

export interface Found {
  bytes: Uint8Array;
  /** The steps to its folder, from which its own references count. */
  from: string[];
}

function whyMissing(answer?: Response): string {
  const missing = 'it was not found with the model';
  if (!answer) return missing;
  return answer.status === 404 ? `${missing}; ${answerOf(answer)}` : answerOf(answer);
}

/** Reads a file that a model names, or throws a fault that says why not. */
export async function follow(named: string | Reference, job: Job, from = job.folder.home ?? []): Promise<Found> {
  const readings = typeof named === 'string' ? referenceTo(named) : named;
  const [first] = readings;
  if (/^data:/i.test(first.path)) {
    return { bytes: await job.run(readDataUrl(job.dataUrls.get(first.path) ?? first.path)), from };
  }
  let refusal: Response | undefined;
  // To a server, a question mark always starts a query.
  for (const { path, query } of first.query && job.folder.url ? [first] : readings) {
    // A lone surrogate cannot be put in a URL.
    for (const steps of placesOf(path.replace(/\p{Cs}/gu, '\ufffd'), from, job.folder)) {
      await job.pause();
      const bytes = await job.folder.find(steps, query, (answer) => (refusal ??= answer));
      if (!bytes) continue;
      const impostor = impostorIn(headOf(bytes));
      return impostor ? fail(impostor) : { bytes, from: steps.slice(0, -1) };
    }
  }
  return fail(whyMissing(refusal));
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
