// Texture coordinates refer to an image's stored pixels, but browsers turn an image by its EXIF tag and offer no
// common way to stop that. So the tag is taken out. The pixels' own bytes are not touched.
import { viewOf } from '../../math/bytes';
import { MAX_SECTIONS, spansWithout, textAt } from '../../textures/sections';

/** The JPEG segment that holds EXIF and XMP. */
const APP1 = 0xe1;

/** A WebP states its length, so its chunk stays, under a name that readers skip. */
function plainWebp(bytes: Uint8Array): Uint8Array {
  const [FLAGS, HAS_EXIF] = [20, 8];
  for (let at = 12, seen = 0; at + 8 <= bytes.length && seen < MAX_SECTIONS; seen++) {
    if (textAt(bytes, at) === 'EXIF') {
      const copy = bytes.slice();
      copy.set(new TextEncoder().encode('JUNK'), at);
      if (textAt(bytes, 12) === 'VP8X') copy[FLAGS] &= ~HAS_EXIF;
      return copy;
    }
    const size = viewOf(bytes).getUint32(at + 4, true);
    at += 8 + size + (size % 2);
  }
  return bytes;
}

/** The pieces of a JPEG, PNG or WebP that has no EXIF data. Any other file comes back whole. */
export function withoutExif(bytes: Uint8Array): Uint8Array[] {
  if (textAt(bytes, 8) === 'WEBP') return [plainWebp(bytes)];
  return spansWithout(bytes, APP1, /eXIf/)?.map((span) => bytes.subarray(...span)) ?? [bytes];
}
