import { ShadingCompare } from 'react-lighting-widgets';
import { readPixels } from 'react-lighting-widgets/testing';
import { describe, expect, test } from 'vitest';
import { pngOf as pngOfPicture } from '../../src/components/LightingStudio/files';
import { readImage } from '../../src/components/TextureControls/readImage';
import { decodeImage } from '../../src/textures/decode';
import { GL, pngChunk, pngOf, scramble, wrap } from '../support/devices';
import { BLUE, draw, glow, RED, wall } from '../support/figures';
import { mountReady } from '../support/mount';
import { centreOf, countPixels, pixelAt } from '../support/pixels';

const { signal } = new AbortController();
const showing = (source, options) => wall(glow({ map: { source, ...options } }));
const CAUSE = 'fingerprinting protection';

test.each([
  ['a file', (file) => file],
  ['a URL', (file) => URL.createObjectURL(file)],
  ['an image', (file) => Object.assign(new Image(), { src: URL.createObjectURL(file) })],
])('a nearly clear texel of %s keeps its colour', async (_, sourceOf) => {
  expect(centreOf(await draw(showing(sourceOf(await pngOf([[200, 40, 40, 2]])))))).toEqual([200, 40, 40, 255]);
});

test("an SVG's translucent pixels keep their colour too", async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v2H0" fill="#f008"/></svg>';
  expect(centreOf(await draw(showing(`data:image/svg+xml,${encodeURIComponent(svg)}`)))).toEqual(RED);
});

describe('a colour profile is ignored', () => {
  const STORED = [200, 90, 40];
  const levelsOff = ({ data }) => Math.max(...STORED.map((level, k) => Math.abs(data[k] - level)));

  async function expectStored(file) {
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(await createImageBitmap(file), 0, 0);
    expect(levelsOff(context.getImageData(0, 0, 1, 1)), 'the profile is in force').toBeGreaterThan(8);
    // JPEG and WebP round.
    expect(levelsOff(await decodeImage(file, signal))).toBeLessThanOrEqual(2);
  }

  function inP3(type) {
    const canvas = new OffscreenCanvas(8, 8);
    const fillStyle = `color(display-p3 ${STORED.map((level) => level / 255).join(' ')})`;
    Object.assign(canvas.getContext('2d', { colorSpace: 'display-p3' }), { fillStyle }).fillRect(0, 0, 8, 8);
    return canvas.convertToBlob({ type, quality: 1 });
  }

  test.each(['image/png', 'image/jpeg', 'image/webp'])('in %s', async (type) => expectStored(await inP3(type)));

  test('in a JPEG that has stray bytes before it', async () => {
    const file = await inP3('image/jpeg');
    const at = (await file.bytes()).findIndex((byte, i, bytes) => byte === 0xff && bytes[i + 1] === 0xe2);
    await expectStored(new Blob([file.slice(0, at), 'abc', file.slice(at)]));
  });

  test.each([
    ['gAMA', [0, 1, 0x86, 0xa0]],
    ['cICP', [12, 13, 0, 1]],
  ])("in a translucent PNG's %s", async (name, data) => {
    const file = await pngOf([[...STORED, 128]]);
    const AFTER_HEADER = 33;
    const chunk = new Uint8Array(pngChunk(name, data));
    await expectStored(new Blob([file.slice(0, AFTER_HEADER), chunk, file.slice(AFTER_HEADER)]));
  });

  test('and Chromium is not asked to ignore that of a whole PNG or JPEG, which would stall the page', async () => {
    const asked = [];
    wrap(window, 'createImageBitmap', (original, [source, options]) => {
      if (source instanceof Blob) asked.push(options.colorSpaceConversion);
      return original();
    });
    for (const file of [await inP3('image/jpeg'), await pngOf([[...STORED, 128]])]) await decodeImage(file, signal);
    expect(asked).toEqual(['default', 'default', 'default']);
  });
});

test('an image of many strips is read whole, uploaded whole, and leaves no bitmap open', async () => {
  const bitmaps = [];
  wrap(window, 'createImageBitmap', (original) => original().then((bitmap) => (bitmaps.push(bitmap), bitmap)));
  const canvas = new OffscreenCanvas(1100, 1001);
  const context = canvas.getContext('2d');
  Object.assign(context, { fillStyle: 'red' }).fillRect(0, 0, 1100, 500);
  Object.assign(context, { fillStyle: 'blue' }).fillRect(0, 500, 1100, 501);
  const url = URL.createObjectURL(await canvas.convertToBlob());
  for (const source of [url, canvas]) {
    const { data } = await decodeImage(source, signal);
    const expected = context.getImageData(0, 0, 1100, 1001).data;
    expect(data.every((byte, i) => byte === expected[i])).toBe(true);
  }
  const image = await draw(showing(url, { minFilter: 'nearest' }));
  expect([0, 7, 8, 15].map((y) => pixelAt(image, 8, y))).toEqual([RED, RED, BLUE, BLUE]);
  expect(new Set(bitmaps.map(({ width }) => width))).toEqual(new Set([0]));
});

test('a refused 2D canvas is a clear error', async () => {
  wrap(HTMLCanvasElement.prototype, 'getContext', (original, [type]) => (type === '2d' ? null : original()));
  await expect(draw(showing(await pngOf([RED])))).rejects.toThrow('"image.png": the browser refused a 2D canvas');
});

describe('under fingerprinting protection', () => {
  test('an image is read through WebGL, if that is left alone', async () => {
    scramble({ webgl: false });
    const image = await draw(showing(await pngOf([RED], [BLUE]), { magFilter: 'nearest' }));
    expect([pixelAt(image, 8, 2), pixelAt(image, 8, 13)]).toEqual([RED, BLUE]);
  });

  test('whatever needs the pixels otherwise names the cause', async () => {
    const { host } = await mountReady(<ShadingCompare />);
    const file = await pngOf([RED]);
    scramble({ webgl: false });
    await expect(readImage(new File([file, new Uint8Array(2 ** 22)], 'big.png'), signal)).rejects.toThrow(CAUSE);
    await expect(pngOfPicture({}, host.querySelector('canvas'))).rejects.toThrow(CAUSE);
    expect(() => readPixels(host)).toThrow(CAUSE);
    wrap(GL, 'readPixels', (_, args) => args[6].fill(9));
    await expect(decodeImage(file, signal)).rejects.toThrow(CAUSE);
    await expect(draw({})).rejects.toThrow(CAUSE);
  });

  test.each([1, 5, 2.5])('the difference view reads no pixels, at a gain of %d', async (gain) => {
    const undo = wrap(CanvasRenderingContext2D.prototype, 'getImageData', () => expect.unreachable());
    const [left, right] = ['specular', 'ambient'].map((term) => ({ shading: { terms: { [term]: false } } }));
    const { host } = await mountReady(<ShadingCompare {...{ left, right, gain }} mode="difference" />);
    undo();
    const [a, b, shown] = ['left', 'right', 'difference'].map((side) =>
      readPixels(host.querySelector(`[data-side=${side}]`)),
    );
    const errors = shown.data.filter(
      (byte, i) => i % 4 < 3 && Math.abs(byte - Math.min(gain * Math.abs(a.data[i] - b.data[i]), 255)) > (gain % 1) * 2,
    );
    expect([errors.length, countPixels(shown, (red) => red > 10) > 100]).toEqual([0, true]);
  });
});

test('anisotropy is asked for only with linear filters, since Direct3D would ignore the others', async () => {
  const asked = [];
  wrap(GL, 'samplerParameterf', (original, args) => (asked.push(args[2]), original()));
  for (const filters of [{ magFilter: 'nearest' }, { minFilter: 'nearest' }, { minFilter: 'linear' }, {}]) {
    await draw(showing('checker', { anisotropy: 8, ...filters }));
  }
  expect(asked).toEqual([8]);
});
