/**
 * A texture made in code. As a `normalMap` or `specularMap`, `bricks` and `tiles` give the maps that match their
 * colours. `marble` and `wood` are volumes.
 */
export type PatternName = 'checker' | 'uv-grid' | 'bricks' | 'tiles' | 'marble' | 'wood';

/** RGBA bytes, top row first, like `ImageData`. With a `depth` they are a volume: that many slices, back one first. */
export interface Pixels {
  width: number;
  height: number;
  depth?: number;
  data: ArrayLike<number>;
}

/** An `<img>`, a `<canvas>`, an `OffscreenCanvas` or an `ImageBitmap`, described so that `./core` needs no DOM types. */
export interface ImageLike {
  readonly width: number;
  readonly height: number;
}

/** A `File` or a `Blob`, described so that `./core` needs no DOM types. */
export interface FileLike {
  readonly size: number;
  readonly name?: string;
  arrayBuffer(): Promise<ArrayBuffer>;
}

/** Where a texture's pixels come from. A string that is no pattern's name is a URL. */
export type TextureSource = PatternName | (string & {}) | Pixels | ImageLike | FileLike;

/** How a texture is read where its texels are smaller than pixels. The second half of a name is how levels mix. */
export type MinFilter = 'nearest' | 'linear' | `${'nearest' | 'linear'}-mipmap-${'nearest' | 'linear'}`;

/** An image and how it is laid on a surface. (s, t) = (0, 0) is its bottom left corner. */
export interface TextureOptions {
  source: TextureSource;
  /** For a `map`: multiply the lit colour (the default), or lie over it unlit, by the texel's alpha. */
  mode?: 'modulate' | 'decal';
  /** Defaults to `'repeat'`; for a volume to `'mirror'`, and for a ramp to `'clamp'`. */
  wrap?: 'repeat' | 'clamp' | 'mirror';
  /** The same along t alone. Defaults to `wrap`. */
  wrapT?: 'repeat' | 'clamp' | 'mirror';
  /** Defaults to `'linear'`, or for a ramp to `'nearest'`. */
  magFilter?: 'nearest' | 'linear';
  /** Defaults to `'linear-mipmap-linear'`. */
  minFilter?: MinFilter;
  /** Multiplies (s, t). */
  repeat?: number | readonly [number, number];
  /** Turns (s, t) counter-clockwise about (0, 0) after `repeat`, in degrees. The image seems to turn the other way. */
  rotation?: number;
  /** Is added to (s, t) after `repeat` and `rotation`. */
  offset?: readonly [number, number];
  /** Up to this many samples along a slanted view, 1 to 16. Defaults to 1. */
  anisotropy?: number;
  /** For a `normalMap`: multiplies the tilt. Defaults to 1. */
  strength?: number;
  /** For a `normalMap`: green points down the image, as in DirectX. */
  greenDown?: boolean;
  /** Change it to say that a canvas or an array was drawn on again. */
  version?: number;
}

/** A URL or a pattern's name alone is short for `{ source }`. */
export type Texture = PatternName | (string & {}) | TextureOptions;
