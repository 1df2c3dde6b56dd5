import { expect, test } from 'vitest';
import { serializeScene } from 'react-lighting-widgets/core';
import { readImage } from '../../src/components/TextureControls/readImage';
import { decodeImage } from '../../src/textures/decode';

test('a file too large to save is shrunk, and keeps its proportions and colour', async () => {
  const { signal } = new AbortController();
  const canvas = new OffscreenCanvas(4096, 64);
  Object.assign(canvas.getContext('2d'), { fillStyle: 'rgb(200, 100, 50)' }).fillRect(0, 0, 4096, 64);
  // A PNG reader ignores what follows the last chunk.
  const file = new File([await canvas.convertToBlob(), new Uint8Array(13 * 2 ** 20)], 'big.png', { type: 'image/png' });

  const map = await readImage(file, signal);
  const { width, height, data } = await decodeImage(map, signal);
  expect([width, height]).toEqual([2048, 32]);
  [200, 100, 50, 255].forEach((byte, i) => expect(Math.abs(data[i] - byte)).toBeLessThan(4));
  expect(await serializeScene({ objects: [{ material: { map } }] })).toContain(map);
});
