import { whyUnreachable } from '../../textures/decode';
import { checkSize, CUT_OFF, fail, Fault } from '../faults';
import type { Job } from '../job';
import { impostorIn } from '../sniff';
import { headOf } from '../text';
import { bytesOf, inMemory, type Content } from './content';
import type { Folder, Opened } from './folder';

async function request(url: string, { signal }: Job): Promise<Response> {
  return fetch(url, { signal }).catch(async () => fail(await whyUnreachable(url, signal)));
}

async function bodyOf(response: Response, report?: (share: number) => void): Promise<Content> {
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
    return inMemory(chunks);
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
          const bytes = await bytesOf(await bodyOf(response), job);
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
  const content = await bodyOf(response, (share) => job.report(share));
  return { content, folder: url.protocol === 'blob:' ? job.folder : folderAt(new URL('.', url).href, job) };
}
