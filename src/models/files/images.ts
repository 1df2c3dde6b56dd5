import { fail } from '../faults';
import type { Job } from '../job';
import { isImage } from '../sniff';
import { withoutExif } from './exif';
import { baseName, referenceTo, type Reference } from './folder';
import { follow, optional } from './references';

export interface Image {
  file: File;
}

const UNREADABLE = 'it is damaged, or not a PNG, JPEG, WebP, AVIF, GIF or BMP image';

const THUMBNAIL = { resizeWidth: 8, resizeHeight: 8 };

/** Whether an image has no colour. Undefined where its pixels cannot be read, as in Node. */
export async function isGrey({ file }: Image): Promise<boolean | undefined> {
  if (typeof createImageBitmap === 'undefined') return undefined;
  const { pixelsOf } = await import('../../textures/pixels');
  const bitmap = await createImageBitmap(file, THUMBNAIL);
  const pixels = await pixelsOf(bitmap, bitmap).catch(() => undefined);
  bitmap.close();
  return pixels?.data.every((value, i, data) => i % 4 === 3 || Math.abs(value - data[i - (i % 4)]) < 8);
}

/** An image is decoded once here, so that a bad one is a warning now and not a canvas's error later. */
export async function openImage(bytes: Uint8Array, name: string): Promise<Image> {
  const file = new File(withoutExif(bytes) as Uint8Array<ArrayBuffer>[], name);
  if (typeof createImageBitmap === 'undefined') {
    return isImage(new TextDecoder().decode(bytes.subarray(0, 16))) ? { file } : fail(UNREADABLE);
  }
  const bitmap = await createImageBitmap(file).catch(() => fail(UNREADABLE));
  bitmap.close();
  return { file };
}

export type ImageLoader = (named: string | Reference, from?: string[]) => Promise<Image | undefined>;

/** Reads each of a model's images once. */
export function imageLoader(job: Job): ImageLoader {
  const images = new Map<string, Promise<Image | undefined>>();
  return (named, from) => {
    const reference = typeof named === 'string' ? referenceTo(named) : named;
    const [{ path, query = '' }] = reference;
    const key = [...(from ?? []), path + query].join('/');
    const name = /^data:/i.test(path) ? 'embedded' : baseName(path);
    const load = async (): Promise<Image> => openImage((await follow(reference, job, from)).bytes, name);
    if (!images.has(key)) images.set(key, optional('image', name, job, load));
    return images.get(key)!;
  };
}
