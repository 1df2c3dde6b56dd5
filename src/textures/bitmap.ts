import { spansWithout } from './sections';

/** The JPEG segment that holds an ICC profile. */
const APP2 = 0xe2;

/** A PNG or a JPEG that says nothing of its colours. Undefined for any other file. */
async function withoutProfile(file: Blob): Promise<Blob | undefined> {
  const spans = spansWithout(new Uint8Array(await file.arrayBuffer()), APP2, /iCCP|sRGB|gAMA|cHRM|cICP/);
  return spans && new Blob(spans.map((span) => file.slice(...span)));
}

/**
 * Decodes an image, or resolves to undefined. Its colour profile is ignored, as it would bend a normal map's vectors.
 * Told to ignore one, Chromium copies every pixel on the page's thread, so there it is cut out of the file instead.
 * Other engines may convert even a file that has none.
 */
export async function bitmapOf(
  source: ImageBitmapSource,
  options?: ImageBitmapOptions,
): Promise<ImageBitmap | undefined> {
  try {
    const plain = 'slice' in source && /Chrome\//.test(navigator.userAgent) && (await withoutProfile(source));
    return await createImageBitmap(plain || source, { ...options, colorSpaceConversion: plain ? 'default' : 'none' });
  } catch {
    return undefined;
  }
}
