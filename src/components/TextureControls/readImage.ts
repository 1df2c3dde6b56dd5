import { MAX_SCENE_BYTES } from '../../scene/limits';
import { canReadCanvases, SCRAMBLED, scratchCanvas } from '../../textures/scrambling';

/** Three maps of this length still leave a saved scene room for the rest. */
const MAX_URL_LENGTH = MAX_SCENE_BYTES / 4;
const SHRUNK_SIDE = 2048;

const toDataUrl = (file: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });

function shrink(image: ImageData, side: number): string {
  const { width, height } = image;
  const factor = Math.min(1, side / Math.max(width, height));
  const full = scratchCanvas(width, height);
  const small = scratchCanvas(Math.ceil(width * factor), Math.ceil(height * factor));
  full.putImageData(image, 0, 0);
  small.imageSmoothingQuality = 'high';
  small.drawImage(full.canvas, 0, 0, small.canvas.width, small.canvas.height);
  // A browser that cannot write WebP writes PNG.
  return small.canvas.toDataURL('image/webp', 0.92);
}

/** A file as a data URL, which unlike the file can be saved with the scene. Rejects unless the renderer can read it. */
export async function readImage(file: File, signal: AbortSignal): Promise<string> {
  const { decodeImage } = await import('../../textures/decode');
  const { width, height, data } = await decodeImage(file, signal);
  let url = (file.size * 4) / 3 <= MAX_URL_LENGTH ? await toDataUrl(file) : undefined;
  if (!url && !canReadCanvases()) throw new Error(`Could not make the image smaller: ${SCRAMBLED}.`);
  for (let side = SHRUNK_SIDE; !url; side /= 2) {
    const shrunk = shrink(new ImageData(new Uint8ClampedArray(data), width, height), side);
    if (shrunk.length <= MAX_URL_LENGTH) url = shrunk;
  }
  return url;
}
