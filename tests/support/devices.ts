// Imitations of devices and browsers that the tests do not run on. Each lasts until the end of its test.
import { onTestFinished } from 'vitest';

export const GL = WebGL2RenderingContext.prototype;

/** Puts `replacement(original, args)` in the place of a method. Returns a function that undoes it early. */
export function wrap(owner, name, replacement) {
  const original = owner[name];
  const undo = () => void (owner[name] = original);
  owner[name] = function (...args) {
    return replacement.call(this, (...given) => original.apply(this, given.length ? given : args), args);
  };
  onTestFinished(undo);
  return undo;
}

/** Contexts that are opened from now on give a GPU's name, so pictures are copied from canvas to canvas. */
export const pretendGpu = () =>
  wrap(GL, 'getParameter', function (original, [name]) {
    return name === this.RENDERER ? 'A graphics card' : original();
  });

const stripe = (data) => data.forEach((_, i) => (data[i] = ((i * 61) % 32) << 3));

/** As Firefox does with `resistFingerprinting`. */
export function scramble({ webgl }) {
  wrap(CanvasRenderingContext2D.prototype, 'getImageData', (original) => {
    const image = original();
    stripe(image.data);
    return image;
  });
  if (webgl) wrap(GL, 'readPixels', (original, args) => (original(), args[6].length && stripe(args[6])));
}

/** Returns a record of the bytes in textures made from now on: those held, and the most there ever were. */
export function meterTextures() {
  const meter = { held: 0, most: 0 };
  const sizes = new Map();
  let bound;
  const add = (bytes) => {
    sizes.set(bound, bytes);
    meter.most = Math.max(meter.most, (meter.held += bytes));
  };
  wrap(GL, 'bindTexture', (original, [, texture]) => ((bound = texture), original()));
  wrap(GL, 'texStorage3D', (original, [, , , width, height, depth]) => (add(4 * width * height * depth), original()));
  wrap(GL, 'texStorage2D', function (original, [, , format, width, height]) {
    add((format === this.RGBA32F ? 16 : 4) * width * height);
    original();
  });
  wrap(GL, 'deleteTexture', (original, [texture]) => ((meter.held -= sizes.get(texture) ?? 0), original()));
  return meter;
}

const crc = (bytes) =>
  ~bytes.reduce((sum, byte) => {
    sum ^= byte;
    for (let k = 0; k < 8; k++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
    return sum;
  }, -1);
const word = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

export function pngChunk(name, data) {
  const body = [...new TextEncoder().encode(name), ...data];
  return [...word(data.length), ...body, ...word(crc(body))];
}

/** A PNG file of these RGBA rows. A canvas cannot write one: it multiplies colour by alpha. */
export async function pngOf(...rows) {
  const lines = new Blob([new Uint8Array(rows.flatMap((row) => [0, ...row.flat()]))]);
  const packed = await new Response(lines.stream().pipeThrough(new CompressionStream('deflate'))).bytes();
  const header = pngChunk('IHDR', [...word(rows[0].length), ...word(rows.length), 8, 6, 0, 0, 0]);
  const bytes = [137, 80, 78, 71, 13, 10, 26, 10, ...header, ...pngChunk('IDAT', packed), ...pngChunk('IEND', [])];
  return new File([new Uint8Array(bytes)], 'image.png', { type: 'image/png' });
}
