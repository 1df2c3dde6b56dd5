import { clamp, degrees } from '../../math/scalar';
import type { MinFilter, TextureOptions } from '../../scene/textureTypes';
import { fail } from '../faults';
import { imageLoader, openImage, type Image } from '../files/images';
import { optional } from '../files/references';
import type { Job } from '../job';
import { pathOf, type Data } from './data';
import { item, type TextureInfo } from './schema';

// OpenGL's constants.
const WRAPS: Record<number, TextureOptions['wrap']> = { 33071: 'clamp', 33648: 'mirror' };
const NEAREST = 9728;
const MIN_FILTERS: Record<number, MinFilter> = {
  9728: 'nearest',
  9729: 'linear',
  9984: 'nearest-mipmap-nearest',
  9985: 'linear-mipmap-nearest',
  9986: 'nearest-mipmap-linear',
};

/** The same transform with t counted from the bottom of the image, where glTF counts from the top. */
function transformOf({
  scale,
  rotation,
  offset,
}: {
  scale: number[];
  rotation: number;
  offset: number[];
}): Partial<TextureOptions> {
  const shift = [offset[0] + Math.sin(rotation) * scale[1], 1 - Math.cos(rotation) * scale[1] - offset[1]];
  const [s, t] = shift.map((value) => clamp(value, -1e9, 1e9));
  return { repeat: [scale[0], scale[1]], offset: [s, t], ...(rotation && { rotation: degrees(rotation) % 360 }) };
}

export type TextureLoader = (info?: TextureInfo) => Promise<TextureOptions | undefined>;

export function textureLoader(data: Data, job: Job): TextureLoader {
  const { gltf } = data;
  const load = imageLoader(job);
  const images = new Map<number, Promise<Image | undefined>>();

  async function readImage(index: number, place: string): Promise<Image | undefined> {
    const { uri, bufferView, name = `images[${index}]` } = item(gltf, 'images', index, place);
    if (bufferView === undefined) return load(pathOf(uri ?? fail('its image has no data')));
    return openImage(await data.view(bufferView, place), name);
  }

  async function readTexture(info: TextureInfo, place: string): Promise<TextureOptions | undefined> {
    const { extensions, sampler, ...texture } = item(gltf, 'textures', info.index, 'materials');
    const source =
      texture.source ??
      (extensions?.EXT_texture_webp ?? extensions?.EXT_texture_avif)?.source ??
      fail('it has no image that a browser can read, such as PNG or JPEG');
    if (!images.has(source)) images.set(source, readImage(source, place));
    const image = await images.get(source);
    if (!image) return undefined;

    const options: TextureOptions = { source: image.file };
    const { wrapS = 0, wrapT = 0, magFilter, minFilter = 0 } = gltf.samplers[sampler ?? -1] ?? {};
    if (WRAPS[wrapS]) options.wrap = WRAPS[wrapS];
    if (WRAPS[wrapT] !== WRAPS[wrapS]) options.wrapT = WRAPS[wrapT] ?? 'repeat';
    if (magFilter === NEAREST) options.magFilter = 'nearest';
    if (MIN_FILTERS[minFilter]) options.minFilter = MIN_FILTERS[minFilter];
    const moved = info.extensions?.KHR_texture_transform;
    return moved ? { ...options, ...transformOf(moved) } : options;
  }

  return async (info) => {
    const place = `textures[${info?.index}]`;
    return info && optional('texture', place, job, () => readTexture(info, place));
  };
}
