import { fail } from '../faults';
import type { Job } from '../job';
import { isImage } from '../sniff';
import { baseName } from './folder';
import { follow, optional } from './references';

export interface Image {
  file: File;
  /** Known only in a browser. */
  isGrey?: boolean;
}

const UNREADABLE = 'it is damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image';

function isGrey(bitmap: ImageBitmap): boolean | undefined {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  const context = new OffscreenCanvas(8, 8).getContext('2d', { willReadFrequently: true });
  context?.drawImage(bitmap, 0, 0, 8, 8);
  const data = context?.getImageData(0, 0, 8, 8).data;
  return data?.every((value, i) => i % 4 === 3 || Math.abs(value - data[i - (i % 4)]) < 8);
}

/** An image is decoded once here, so that a bad one is a warning now and not a canvas's error later. */
export async function openImage(bytes: Uint8Array, name: string): Promise<Image> {
  const file = new File([bytes as Uint8Array<ArrayBuffer>], name);
  if (typeof createImageBitmap === 'undefined') {
    return isImage(new TextDecoder().decode(bytes.subarray(0, 16))) ? { file } : fail(UNREADABLE);
  }
  const bitmap = await createImageBitmap(file).catch(() => fail(UNREADABLE));
  const image = { file, isGrey: isGrey(bitmap) };
  bitmap.close();
  return image;
}

export type ImageLoader = (path: string, from?: string[]) => Promise<Image | undefined>;

/** Reads each of a model's images once. */
export function imageLoader(job: Job): ImageLoader {
  const images = new Map<string, Promise<Image | undefined>>();
  return (path, from = []) => {
    const key = [...from, path].join('/');
    const name = /^data:/i.test(path) ? 'embedded' : baseName(path);
    const load = async (): Promise<Image> => openImage((await follow(path, job, from)).bytes, name);
    if (!images.has(key)) images.set(key, optional('image', name, job, load));
    return images.get(key)!;
  };
}
