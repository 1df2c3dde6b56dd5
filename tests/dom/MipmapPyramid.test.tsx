import { render, screen, waitFor } from '@testing-library/react';
import { StrictMode } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { LightingProvider, MipmapPyramid } from 'react-lighting-widgets';

const pixels = (width, height) => ({ source: { width, height, data: new Uint8Array(4 * width * height) } });
const frame = () => document.querySelector('[data-lw-picture]').dataset;
const reaches = (state) => waitFor(() => expect(frame().state).toBe(state), { timeout: 10_000 });
const levels = () => screen.queryAllByRole('img').map((level) => level.getAttribute('aria-label'));

beforeEach(() => void vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockReturnValue(null));

test('lists every level, and is loading until it shows the current texture', async () => {
  const { rerender } = render(<MipmapPyramid texture={pixels(5, 2)} />, { wrapper: StrictMode });
  expect(frame().state).toBe('loading');
  await reaches('ready');
  expect(levels()).toEqual(['Level 0, 5 × 2 texels', 'Level 1, 2 × 1 texels', 'Level 2, 1 × 1 texels']);
  rerender(<MipmapPyramid texture={pixels(5, 2)} />);
  expect(frame().state).toBe('ready');
  rerender(<MipmapPyramid texture={pixels(1, 1)} />);
  expect(frame().state).toBe('loading');
  await reaches('ready');
  expect(levels()).toHaveLength(1);
});

test("shows the map of the provider's object", async () => {
  render(
    <LightingProvider defaultScene={{ objects: [{}, { id: 'wall', material: { map: pixels(8, 8) } }] }}>
      <MipmapPyramid object="wall" />
    </LightingProvider>,
  );
  await reaches('ready');
  expect(levels()).toHaveLength(4);
});

test('says so when there is no texture', () => {
  render(<MipmapPyramid />);
  expect(screen.getByText(/No texture/)).toBeVisible();
  expect(frame().state).toBe('ready');
});

test('explains a bad texture, and recovers', async () => {
  const { rerender } = render(<MipmapPyramid texture={{ source: { width: 2, height: 2, data: [0] } }} />);
  expect(screen.getByRole('alert')).toHaveTextContent('texture.source.data: has 1 numbers');
  expect(frame()).toMatchObject({ state: 'error', lwCause: screen.getByRole('alert').textContent });
  rerender(<MipmapPyramid texture={pixels(2, 2)} />);
  await reaches('ready');
  expect(screen.queryByRole('alert')).toBeNull();
});
