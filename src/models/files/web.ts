import { whyUnreachable } from '../../textures/decode';
import { answerOf, checkSize, CUT_OFF, fail, Fault } from '../faults';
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
    if (!response.ok) fail(answerOf(response));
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

const folderUrl = (url: string): string => new URL('.', url).href;

/** Where the files below `prefix` are served from. */
interface Base {
  prefix: string;
  url: string;
}

/**
 * Names count from where a redirect ended. Some hosts send each file to an address of its own, with nothing beside it,
 * so the address first asked for is tried next.
 */
function folderAt(final: string, first: string, job: Job): Folder {
  const bases: Base[] = [...new Set([final, first])].map((url) => ({ prefix: '', url }));

  async function ask(
    { prefix, url }: Base,
    ...[steps, query = '', onRefusal]: Parameters<Folder['find']>
  ): ReturnType<Folder['find']> {
    for (const path of spellingsOf(steps.join('/').slice(prefix.length))) {
      const response = await request(url + path.split('/').map(encodeURIComponent).join('/') + query, job);
      // A storage bucket answers 403 for a missing file, and a single-page app answers with its own page.
      if (response.status === 404 || response.status === 403) {
        onRefusal?.(response);
        await response.body?.cancel();
        continue;
      }
      const bytes = await bytesOf(await bodyOf(response), job);
      if (impostorIn(headOf(bytes))?.includes('HTML')) continue;
      // A material file names files in its turn.
      if (response.redirected && /\.mtl$/i.test(path)) {
        bases.unshift({ prefix: [...steps.slice(0, -1), ''].join('/'), url: folderUrl(response.url) });
      }
      return bytes;
    }
    return undefined;
  }

  return {
    url: final,
    async find(steps, ...rest) {
      let failure: Fault | undefined;
      for (const base of bases.filter(({ prefix }) => steps.join('/').startsWith(prefix))) {
        const bytes = await ask(base, steps, ...rest).catch((error: unknown) => {
          if (!(error instanceof Fault)) throw error;
          failure ??= error;
        });
        if (bytes) return bytes;
      }
      if (failure) throw failure;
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
  if (url.protocol === 'blob:') return { content, folder: job.folder };
  // A response that a service worker or a test has made may have no URL.
  const final = /^https?:/.test(response.url) ? response.url : url.href;
  return { content, folder: folderAt(folderUrl(final), folderUrl(url.href), job) };
}
