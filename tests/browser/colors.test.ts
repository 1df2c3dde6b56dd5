import { expect, test } from 'vitest';
import { renderScene } from 'react-lighting-widgets';
import { toRgb } from '../../src/scene/color';

test('Oklab colours are the ones that the browser paints', () => {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  const colors = [0.1, 0.45, 0.7, 0.97].flatMap((lightness) =>
    [0, 0.05, 0.15, 0.3].flatMap((chroma) => [
      ...[20, 110, 150, 260, 330].map((hue) => `oklch(${lightness} ${chroma} ${hue})`),
      `oklab(${100 * lightness}% ${-chroma} ${100 * chroma}%)`,
    ]),
  );
  for (const color of [...colors, 'oklch(.6 30% 1rad)', 'oklch(.6 .1 -.2turn)', 'oklch(.6 -1 90grad)']) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
    const painted = context.getImageData(0, 0, 1, 1).data;
    const errors = toRgb(color).map((channel, i) => Math.abs(255 * channel - painted[i]));
    expect(Math.max(...errors), color).toBeLessThan(1.01);
  }
});

test('a background with no alpha is clear', async () => {
  const { data } = await renderScene({ objects: [], background: 'rgba(0, 0, 0, 0)' }, { width: 1, height: 1 });
  expect([...data]).toEqual([0, 0, 0, 0]);
});
