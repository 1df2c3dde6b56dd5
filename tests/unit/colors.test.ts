import { parseScene } from 'react-lighting-widgets/core';
import { expect, test } from 'vitest';
import { toHex } from '../../src/scene/color';

test.each([
  // Tailwind's red-500, sky-400 and neutral-50.
  ['oklch(63.7% 0.237 25.331)', '#fb2c36'],
  ['oklch(74.6% 0.16 232.661)', '#00bcff'],
  ['oklch(98.5% 0 none)', '#fafafa'],
  [' OKLAB( 0.628 0.2249 0.1258/100% ) ', '#ff0000'],
  ['oklch(2 0 0deg / 1)', '#ffffff'],
])('%s is %s with no browser, and stays as written', (ambient, hex) => {
  expect(parseScene({ ambient }).ambient).toBe(ambient);
  expect(toHex(ambient)).toBe(hex);
});

test.each(['rgba(0, 0, 0, 0)', '#fff0', 'Transparent', 'oklch(0.5 0.1 20 / 0)'])('%s is a background', (background) => {
  expect(parseScene({ background }).background).toBe('transparent');
});

const INSTEAD = 'is CSS that a scene cannot work out; write the colour it stands for, as a CSS name, hex';

test.each([
  ['var(--brand)', INSTEAD],
  ['color-mix(in srgb, red, blue)', INSTEAD],
  ['hsl(var(--primary))', INSTEAD],
  ['oklch(from red l c 200)', INSTEAD],
  ['color(display-p3 1 0 0)', INSTEAD],
  ['currentColor', INSTEAD],
  [0xff0000, 'ambient: the number 16711680 is not a colour; write "#ff0000".'],
  [0x0000ff, 'write "#0000ff".'],
  [0.2, 'write [0.2, 0.2, 0.2].'],
  ['oklch(0.5 0.1 20 / 50%)', 'is see-through'],
  ['rgba(0, 0, 0, 0)', 'is see-through'],
  ...['oklch(0.5 0.1)', 'oklch(0.5, 0.1, 20)', 'oklch(0.5 0.1 20%)', 'oklab(1constructor 0 0)', 'oklab(1 1e999 0)'].map(
    (text) => [text, 'is not a colour; use a CSS name'],
  ),
])('%s is refused with what to write', (ambient, message) => {
  expect(() => parseScene({ ambient })).toThrow(message);
});
