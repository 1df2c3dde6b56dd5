import { createPacer, runInSlices } from '../math/slices';
import type { Work } from '../math/work';
import { bitmapOf } from './bitmap';
import { attachImage, canReadCanvases, canReadWebGl, newCanvas, SCRAMBLED, scratchCanvas } from './scrambling';

/** Browsers refuse larger 2D canvases; iOS stops here. Larger images are scaled down to fit. */
const MAX_AREA = 4096 * 4096;
const MAX_SIDE = 16_384;

/** How many pixels are read between two pauses. */
const STRIP_AREA = 2 ** 18;

export type Drawable = HTMLImageElement | HTMLCanvasElement | OffscreenCanvas | ImageBitmap;

/** RGBA bytes, top row first. Colour is not multiplied by alpha. */
export interface Bytes {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Room for an image's pixels. */
function blankFor({ width, height }: Drawable): Bytes {
  if (!width || !height) throw new Error('it has no width or no height');
  const fit = Math.min(1, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_AREA / width / height));
  const [across, down] = [width, height].map((side) => Math.max(1, Math.floor(side * fit)));
  return { width: across, height: down, data: new Uint8Array(4 * across * down) };
}

const stripRowsOf = ({ width, height }: Bytes): number => Math.min(height, Math.ceil(STRIP_AREA / width));

function* stripsOf(pixels: Bytes): Generator<[top: number, rows: number, into: Uint8Array]> {
  const { width, height, data } = pixels;
  for (let top = 0, rows = stripRowsOf(pixels); top < height; top += rows) {
    rows = Math.min(rows, height - top);
    yield [top, rows, data.subarray(4 * width * top, 4 * width * (top + rows))];
  }
}

/** Returns whether every pixel is opaque. Only then are the colours exact: a canvas multiplies them by alpha. */
function* readThroughCanvas(image: Drawable, pixels: Bytes): Work<boolean> {
  const context = scratchCanvas(pixels.width, stripRowsOf(pixels));
  let isOpaque = true;
  for (const [top, rows, into] of stripsOf(pixels)) {
    context.clearRect(0, 0, pixels.width, rows);
    context.drawImage(image, 0, -top, pixels.width, pixels.height);
    try {
      into.set(context.getImageData(0, 0, pixels.width, rows).data);
    } catch (cause) {
      if ((cause as Error).name !== 'SecurityError') throw cause;
      throw new Error('it holds pixels from another origin (CORS); load them with crossOrigin="anonymous"', { cause });
    }
    for (let i = 3; isOpaque && i < into.length; i += 4) isOpaque = into[i] === 255;
    yield;
  }
  return isOpaque;
}

const UNMULTIPLIED = { premultiplyAlpha: 'none' } as const;

/** Gives the stored bytes, whatever their alpha. Resolves to false if it cannot. */
async function readThroughWebGl(
  source: ImageBitmapSource,
  pixels: Bytes,
  isScaled: boolean,
  signal?: AbortSignal,
): Promise<boolean> {
  const { width, height } = pixels;
  const pause = createPacer(signal);
  const bitmap = await bitmapOf(source, {
    ...UNMULTIPLIED,
    ...(isScaled && { resizeWidth: width, resizeHeight: height }),
  });
  if (!bitmap) return false;
  const gl = newCanvas(1, 1).getContext('webgl2');
  try {
    if (!gl || bitmap.width !== width || bitmap.height !== height || !canReadWebGl(gl)) return false;
    for (const [top, rows, into] of stripsOf(pixels)) {
      const strip = await createImageBitmap(bitmap, 0, top, width, rows, {
        ...UNMULTIPLIED,
        colorSpaceConversion: 'none',
      });
      const free = attachImage(gl, strip);
      strip.close();
      if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) return false;
      gl.readPixels(0, 0, width, rows, gl.RGBA, gl.UNSIGNED_BYTE, into);
      free();
      await pause();
    }
    return !gl.isContextLost();
  } finally {
    bitmap.close();
    gl?.getExtension('WEBGL_lose_context')?.loseContext();
  }
}

/** Whether two readings differ only by rounding. Chromium multiplies an SVG's colours by alpha even when told not to. */
function* agree({ data: a }: Bytes, { data: b }: Bytes): Work<boolean> {
  for (let i = 0; i < a.length; i += 4) {
    if (i % STRIP_AREA === 0) yield;
    const gap = Math.max(Math.abs(a[i] - b[i]), Math.abs(a[i + 1] - b[i + 1]), Math.abs(a[i + 2] - b[i + 2]));
    if (gap * b[i + 3] > 2 * 255) return false;
  }
  return true;
}

/** A browser grants 16 contexts, so images take turns to have one. */
let turn: Promise<unknown> = Promise.resolve();

/**
 * An image's pixels, read a strip at a time so that the page runs on. `source` is what it was decoded from, and is
 * decoded again if the colours of translucent pixels are wanted.
 */
export async function pixelsOf(image: Drawable, source: ImageBitmapSource, signal?: AbortSignal): Promise<Bytes> {
  const pixels = blankFor(image);
  const isHonest = canReadCanvases();
  if (isHonest && (await runInSlices(readThroughCanvas(image, pixels), signal))) return pixels;
  // A canvas has multiplied its colours by alpha already.
  if (isHonest && 'getContext' in source) return pixels;
  const exact = blankFor(image);
  const isScaled = exact.width < image.width || exact.height < image.height;
  const reading = turn.then(() => readThroughWebGl(source, exact, isScaled, signal));
  turn = reading.catch(() => {});
  if ((await reading) && (!isHonest || isScaled || (await runInSlices(agree(exact, pixels), signal)))) return exact;
  if (isHonest) return pixels;
  throw new Error(SCRAMBLED);
}
