import { quote } from '../scene/messages';
import { kindOf } from '../scene/share';
import { bitmapOf } from './bitmap';
import { pixelsOf, type Bytes, type Drawable } from './pixels';

/** A browser decodes an `<img>` on the page's own thread, and a file on another. From this size on, that shows. */
const LARGE_AREA = 1024 * 1024;

/** A URL in full, unless it is a data URL, which can be megabytes long. */
export const showUrl = (url: string): string => (url.startsWith('data:') ? quote(url) : `"${url}"`);

/** Why a request threw. The browser hides that from scripts, but a request that asks for no access still tells. */
export async function whyUnreachable(url: string, signal?: AbortSignal): Promise<string> {
  if (/^(blob|data):/.test(url)) return 'the URL is malformed or revoked, or a Content-Security-Policy forbids it';
  return fetch(url, { mode: 'no-cors', signal }).then(
    () => 'its server does not let this page read it (CORS); it must send an Access-Control-Allow-Origin header',
    () => 'the request failed; check the address, the network and any Content-Security-Policy',
  );
}

const NO_IMAGE = 'the file is not an image that this browser can read';

/** An `<img>` reports no cause, so the URL is asked for once more. */
async function whyNoImage(url: string, signal: AbortSignal): Promise<string> {
  const response = await fetch(url, { signal }).catch(() => undefined);
  if (!response) return whyUnreachable(url, signal);
  if (!response.ok) return `the server answered ${response.status} ${response.statusText}`.trim();
  return `${NO_IMAGE} (its type is ${response.headers.get('content-type') ?? 'unknown'})`;
}

function loadImage(url: string, signal: AbortSignal): Promise<HTMLImageElement | undefined> {
  return new Promise((resolve) => {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous' });
    image.onload = () => resolve(image);
    image.onerror = () => resolve(undefined);
    signal.addEventListener('abort', () => (image.src = ''));
    image.src = url;
  });
}

/** Reads a file or an `<img>`, or resolves to undefined if the browser makes no bitmap of it. */
async function readBitmapOf(source: Blob | HTMLImageElement, signal: AbortSignal): Promise<Bytes | undefined> {
  const bitmap = await bitmapOf(source);
  return bitmap && pixelsOf(bitmap, source, signal).finally(() => bitmap.close());
}

/** The file behind a large image, from the browser's cache. A page's policy may allow images and forbid this. */
async function fileBehind(image: HTMLImageElement, signal: AbortSignal): Promise<Blob | undefined> {
  if (image.naturalWidth * image.naturalHeight <= LARGE_AREA) return undefined;
  return fetch(image.currentSrc, { cache: 'force-cache', signal })
    .then((response) => response.blob())
    .catch(() => undefined);
}

async function readLoaded(image: HTMLImageElement, signal: AbortSignal): Promise<Bytes> {
  const file = await fileBehind(image, signal);
  return (
    (file && (await readBitmapOf(file, signal))) ??
    (await readBitmapOf(image, signal)) ??
    pixelsOf(image, image, signal)
  );
}

async function readUrl(url: string, signal: AbortSignal): Promise<Bytes> {
  const image = await loadImage(url, signal);
  if (!image) throw new Error(await whyNoImage(url, signal));
  return readLoaded(image, signal);
}

async function readFile(file: Blob, signal: AbortSignal): Promise<Bytes> {
  const pixels = await readBitmapOf(file, signal);
  if (pixels) return pixels;
  // Only an <img> reads SVG.
  const url = URL.createObjectURL(file);
  const image = await loadImage(url, signal);
  URL.revokeObjectURL(url);
  if (!image) throw new Error(NO_IMAGE);
  return pixelsOf(image, image, signal);
}

async function readElement(image: HTMLImageElement, signal: AbortSignal): Promise<Bytes> {
  if (!image.src) throw new Error('it has no src');
  await image.decode().catch(async () => {
    throw new Error(await whyNoImage(image.src, signal));
  });
  return readLoaded(image, signal);
}

/** Its owner may draw on a canvas, or close a bitmap, between two strips, so a copy is read. */
async function readCopy(image: Drawable, signal: AbortSignal): Promise<Bytes> {
  const isLarge = image.width * image.height > LARGE_AREA / 4;
  const copy = isLarge ? await bitmapOf(image) : undefined;
  return pixelsOf(copy ?? image, image, signal).finally(() => copy?.close());
}

/** The pixels of a URL, a file, an image or a canvas. Throws an error that names the source and the cause. */
export async function decodeImage(source: string | object, signal: AbortSignal): Promise<Bytes> {
  const { src, name } = source as { src?: string; name?: string };
  const url = typeof source === 'string' ? source : src;
  const kind = kindOf(source);
  try {
    if (typeof document === 'undefined')
      throw new Error('images can be decoded only in a page; give raw pixels instead');
    if (typeof source === 'string') return await readUrl(source, signal);
    if (kind === 'HTMLImageElement') return await readElement(source as HTMLImageElement, signal);
    if (kind === 'File' || kind === 'Blob') return await readFile(source as Blob, signal);
    return await readCopy(source as Drawable, signal);
  } catch (cause) {
    const label = url ? showUrl(url) : name ? quote(name) : `in a ${kind}`;
    throw new Error(`Could not load the image ${label}: ${(cause as Error).message}.`, { cause });
  }
}
