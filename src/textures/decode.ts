import { quote } from '../scene/messages';
import { kindOf } from '../scene/share';
import type { Pixels } from '../scene/textureTypes';

/** Browsers refuse larger 2D canvases; iOS stops here. Larger images are scaled down to fit. */
const MAX_AREA = 4096 * 4096;
const MAX_SIDE = 16_384;

type Drawable = HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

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

/** A colour profile would bend the vectors of a normal map, so it is ignored. */
const withoutProfile = (source: ImageBitmapSource): Promise<ImageBitmap | undefined> =>
  createImageBitmap(source, { colorSpaceConversion: 'none' }).catch(() => undefined);

async function openUrl(url: string, signal: AbortSignal): Promise<Drawable> {
  const image = await loadImage(url, signal);
  if (!image) throw new Error(await whyNoImage(url, signal));
  return (await withoutProfile(image)) ?? image;
}

async function openFile(file: Blob, signal: AbortSignal): Promise<Drawable> {
  const bitmap = await withoutProfile(file);
  if (bitmap) return bitmap;
  // Only an <img> reads SVG.
  const url = URL.createObjectURL(file);
  const image = await loadImage(url, signal);
  URL.revokeObjectURL(url);
  if (!image) throw new Error(NO_IMAGE);
  return image;
}

async function openElement(image: HTMLImageElement, signal: AbortSignal): Promise<Drawable> {
  if (!image.src) throw new Error('it has no src');
  await image.decode().catch(async () => {
    throw new Error(await whyNoImage(image.src, signal));
  });
  return (await withoutProfile(image)) ?? image;
}

/** A 2D canvas makes clear pixels black, which would blacken a modulated surface. White leaves it as it is. */
function whitenClear(image: ImageData): ImageData {
  const { data } = image;
  for (let i = 0; i < data.length; i += 4) if (!data[i + 3]) data.fill(255, i, i + 3);
  return image;
}

function pixelsOf(image: Drawable): Pixels {
  if (!image.width || !image.height) throw new Error('it has no width or no height');
  const fit = Math.min(
    1,
    MAX_SIDE / Math.max(image.width, image.height),
    Math.sqrt(MAX_AREA / image.width / image.height),
  );
  const [width, height] = [image.width, image.height].map((side) => Math.max(1, Math.floor(side * fit)));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.drawImage(image, 0, 0, width, height);
  try {
    return whitenClear(context.getImageData(0, 0, width, height));
  } catch (cause) {
    throw new Error('it holds pixels from another origin (CORS); load them with crossOrigin="anonymous"', { cause });
  }
}

/** The pixels of a URL, a file, an image or a canvas. Throws an error that names the source and the cause. */
export async function decodeImage(source: string | object, signal: AbortSignal): Promise<Pixels> {
  const { src, name } = source as { src?: string; name?: string };
  const url = typeof source === 'string' ? source : src;
  const kind = kindOf(source);
  try {
    if (typeof document === 'undefined')
      throw new Error('images can be decoded only in a page; give raw pixels instead');
    if (typeof source === 'string') return pixelsOf(await openUrl(source, signal));
    if (kind === 'HTMLImageElement') return pixelsOf(await openElement(source as HTMLImageElement, signal));
    return pixelsOf(kind === 'File' || kind === 'Blob' ? await openFile(source as Blob, signal) : (source as Drawable));
  } catch (cause) {
    const label = url ? showUrl(url) : name ? quote(name) : `in a ${kind}`;
    throw new Error(`Could not load the image ${label}: ${(cause as Error).message}.`, { cause });
  }
}
