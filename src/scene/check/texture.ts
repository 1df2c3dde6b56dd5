import * as v from 'valibot';
import { count, quote } from '../messages';
import { isList, isRecord, kindOf } from '../share';
import { isVolume, MAG_FILTERS, MIN_FILTERS, TEXTURE_MODES, WRAPS } from '../textureOptions';
import type { Pixels, Texture, TextureSource } from '../textureTypes';
import { boolean, expected, fields, number, oneOf, rule, text, tuple, value, type Schema } from './values';

const side = number(1, undefined, true);

const bytes = value<ArrayLike<number>>((input) => {
  if (!isList(input)) return expected('a flat array of bytes', input);
  if (/^Uint8/.test(kindOf(input))) return false;
  const at = Array.prototype.findIndex.call(input, (byte) => typeof byte !== 'number' || (byte & 255) !== byte);
  return at >= 0 && `entry ${at} is ${quote(input[at])}; use whole numbers from 0 to 255.`;
});

const pixelFields = v.pipe(
  fields({ width: side, height: side, depth: v.optional(side), data: bytes }),
  rule(({ width, height, depth, data }) => {
    const size = 4 * width * height * (depth ?? 1);
    const shape = [width, height, depth].filter(Boolean).join(' × ');
    return (
      data.length !== size && [
        'data',
        `has ${count(data.length)} numbers, but ${shape} RGBA pixels need ${count(size)}.`,
      ]
    );
  }),
);

const pixels = v.pipe(
  v.unknown(),
  // An ImageData keeps its fields on its prototype.
  v.transform((input): unknown => {
    const { width, height, data } = input as Pixels;
    return isRecord(input) ? input : { width, height, data };
  }),
  pixelFields,
) as Schema<Pixels>;

const drawable = value<TextureSource>(
  (input) =>
    !/^(File|Blob|ImageBitmap|OffscreenCanvas|HTML(Image|Canvas)Element)$/.test(kindOf(input)) &&
    expected('a URL, a pattern, a File, an image, a canvas or { width, height, data }', input),
);

const source = v.lazy((input): Schema<TextureSource> => {
  if (typeof input === 'string') return text;
  return isRecord(input) || kindOf(input) === 'ImageData' ? pixels : drawable;
});

const anyNumber = number();
const pair = tuple<readonly [number, number]>(2, 'two finite numbers, [s, t]');

const options = fields({
  source,
  mode: v.optional(oneOf('mode', TEXTURE_MODES)),
  wrap: v.optional(oneOf('wrap mode', WRAPS)),
  wrapT: v.optional(oneOf('wrap mode', WRAPS)),
  magFilter: v.optional(oneOf('magnification filter', MAG_FILTERS)),
  minFilter: v.optional(oneOf('minification filter', MIN_FILTERS)),
  repeat: v.optional(v.lazy((input): Schema<number | readonly [number, number]> => (isList(input) ? pair : anyNumber))),
  rotation: v.optional(anyNumber),
  offset: v.optional(pair),
  anisotropy: v.optional(number(1, 16)),
  strength: v.optional(anyNumber),
  greenDown: v.optional(boolean),
  version: v.optional(anyNumber),
});

const unwrapped = value<Texture>((input) => expected('a URL, a pattern or { source }', input));

export const texture: Schema<Texture> = v.lazy((input) =>
  typeof input === 'string' ? text : isRecord(input) ? options : unwrapped,
);

/** Any texture but a volume, which only a `map` can be. */
export const flatTexture: Schema<Texture> = v.pipe(
  texture,
  rule((input) => isVolume(input) && 'a volume can only be a map; use a flat image here.'),
);
