import { screen } from '@testing-library/react';
import bunny from 'draco3d/bunny.drc?url';
import { strToU8, zipSync, gzipSync } from 'fflate';
import { LightingCanvas, LightingProvider, renderScene, ShapePicker } from 'react-lighting-widgets';
import { loadModel } from 'react-lighting-widgets/models';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { concat } from '../support/model-files';
import { mountReady, shownColor } from '../support/mount';
import { countPixels } from '../support/pixels';

const OBJ = 'mtllib a.mtl\nv 0 0 0\nv 9 0 0\nv 9 9 0\nv 0 9 0\nusemtl a\nf 1 2 3 4\n';
const withImage = (slot, image) => [
  new File([OBJ], 'a.obj'),
  new File([`newmtl a\n${slot} image`], 'a.mtl'),
  new File([image], 'image'),
];

/** An image 16 pixels wide and 8 high. */
async function encoded(type, fillStyle = 'red') {
  const context = Object.assign(new OffscreenCanvas(16, 8).getContext('2d'), { fillStyle });
  context.fillRect(0, 0, 16, 8);
  return new Uint8Array(await (await context.canvas.convertToBlob({ type })).arrayBuffer());
}

/** EXIF data with one tag, which asks for a quarter turn. */
const TURN = concat('MM', Uint8Array.of(0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, 6, 0, 0, 0, 0, 0, 0));

const TAGGED = {
  'image/jpeg': (bytes) => concat(Uint8Array.of(255, 0xd8, 255, 0xe1, 0, 34), 'Exif\0\0', TURN, bytes.subarray(2)),
  'image/png'(bytes) {
    const chunk = concat('eXIf', TURN);
    // A gzip file ends with the same checksum.
    const sum = gzipSync(chunk).slice(-8, -4).reverse();
    return concat(bytes.subarray(0, 33), Uint8Array.of(0, 0, 0, TURN.length), chunk, sum, bytes.subarray(33));
  },
  'image/webp'(bytes) {
    const all = concat(bytes, 'EXIF', Uint32Array.of(TURN.length), TURN);
    new DataView(all.buffer).setUint32(4, all.length - 8, true);
    all[20] |= 8;
    return all;
  },
};

const sizeOf = (blob) => createImageBitmap(blob).then(({ width, height }) => [width, height]);

test.each(Object.keys(TAGGED))("a model's %s keeps its stored pixels, whatever its EXIF says", async (type) => {
  const image = TAGGED[type](await encoded(type));
  // Chromium does not turn a WebP.
  if (type !== 'image/webp') expect(await sizeOf(new Blob([image]))).toEqual([8, 16]);
  const { source } = (await loadModel(withImage('map_Kd', image))).parts[0].material.map;
  expect(await sizeOf(source)).toEqual([16, 8]);
  expect(await source.text()).not.toMatch(/exif/i);
});

test('a grey bump map is known for one when the browser scrambles canvas reads', async () => {
  const [grey, blue] = await Promise.all(['grey', '#88f'].map((color) => encoded('image/png', color)));
  const scrambled = (_x, _y, width, height) =>
    new ImageData(
      new Uint8ClampedArray(4 * width * height).map((_, i) => (97 * i) % 256),
      width,
    );
  for (const { prototype } of [CanvasRenderingContext2D, OffscreenCanvasRenderingContext2D])
    vi.spyOn(prototype, 'getImageData').mockImplementation(scrambled);
  onTestFinished(() => void vi.restoreAllMocks());
  expect((await loadModel(withImage('bump', grey))).warnings).toEqual([expect.stringContaining('heights')]);
  expect((await loadModel(withImage('bump', blue))).warnings).toEqual([]);
});

test('a canvas draws a Draco file', async () => {
  const scene = { background: 'black', objects: [{ geometry: { type: 'model', src: bunny } }] };
  expect(countPixels(await renderScene(scene, { width: 64, height: 48 }), (red) => red > 20)).toBeGreaterThan(300);
});

test('a reader can choose an archive', async () => {
  const zip = zipSync({ 'pot/a.obj': strToU8(OBJ), 'pot/a.mtl': strToU8('newmtl a\nKd 0 0 0\nKe 0 1 0') });
  const { figure } = await mountReady(
    <LightingProvider defaultScene={{ lights: [] }}>
      <LightingCanvas />
      <ShapePicker />
    </LightingProvider>,
  );
  await userEvent.upload(screen.getByLabelText('Choose or drop a model'), new File([zip], 'pot.zip'));
  await expect.poll(() => shownColor(figure()).slice(0, 3), { timeout: 20_000 }).toEqual([0, 255, 0]);
});
