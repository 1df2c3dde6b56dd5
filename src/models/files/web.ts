import type { Work } from '../../math/work';
import { whyUnreachable } from '../../textures/decode';
import { checkSize, CUT_OFF, fail, Fault } from '../faults';
import type { Job } from '../job';
import { impostorIn } from '../sniff';
import { headOf } from '../text';
import type { Folder, Opened } from './folder';

async function request(url: string, { signal }: Job): Promise<Response> {
  return fetch(url, { signal }).catch(async () => fail(await whyUnreachable(url, signal)));
}

/** A large download is put together a chunk at a time, between pauses. */
function* gather(chunks: Uint8Array[], size: number): Work<Uint8Array> {
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
    yield;
  }
  return bytes;
}

async function bodyOf(response: Response, job: Job, report?: (share: number) => void): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    if (!response.ok) fail(`the server answered ${response.status} ${response.statusText}`.trim());
    const promised = Number(response.headers.get('content-length'));
    checkSize(promised);
    for (let step; (step = await reader?.read())?.value;) {
      checkSize((size += step.value.length));
      chunks.push(step.value);
      // A compressed body outgrows its stated length.
      report?.(promised ? Math.min(size / promised, 1) : size / (size + 2 ** 23));
    }
    return await job.run(gather(chunks, size));
  } catch (error) {
    reader?.cancel().catch(() => undefined);
    if (error instanceof Fault) throw error;
    return fail(`offset ${size}: the download broke off, so ${CUT_OFF}`);
  }
}

/** A server lists no names, so the likely spellings are tried. */
function spellingsOf(path: string): Set<string> {
  const withEnding = (change: (ending: string) => string): string => path.replace(/\.\w+$/, change);
  return new Set([path, withEnding((e) => e.toLowerCase()), path.toLowerCase(), withEnding((e) => e.toUpperCase())]);
}

function folderAt(url: string, job: Job): Folder {
  return {
    url,
    async find(steps) {
      for (const path of spellingsOf(steps.join('/'))) {
        const response = await request(url + path.split('/').map(encodeURIComponent).join('/'), job);
        // A storage bucket answers 403 for a missing file, and a single-page app answers with its own page.
        if (response.status === 404 || response.status === 403) await response.body?.cancel();
        else {
          const bytes = await bodyOf(response, job);
          if (!impostorIn(headOf(bytes))?.includes('HTML')) return bytes;
        }
      }
      return undefined;
    },
  };
}

export async function openUrl(source: string, job: Job): Promise<Opened> {
  let url;
  try {
    url = new URL(source, globalThis.document?.baseURI ?? globalThis.location?.href);
  } catch {
    return fail('that is not a valid URL');
  }
  if (!/^(https?|blob):$/.test(url.protocol)) fail(`a ${url.protocol} URL cannot be read; use http, https or a File`);
  const response = await request(url.href, job);
  const bytes = await bodyOf(response, job, (share) => job.report(share));
  return { bytes, folder: url.protocol === 'blob:' ? job.folder : folderAt(new URL('.', url).href, job) };
}
