/** @jest-environment jsdom */
const { act, fireEvent, render, screen, waitFor } = require('@testing-library/react');
const { createElement, StrictMode } = require('react');
const { LightingCanvas, ShadingModeToggle } = require('react-lighting-widgets');
const { drawScene, encodePng, parseScene, serializeScene } = require('react-lighting-widgets/core');
const { elements, entries, forbidLogging } = require('./library.cjs');

forbidLogging();
afterEach(() => jest.useRealTimers());

test.each(entries)('%s can be required', (id) => expect(Object.keys(require(id))).not.toEqual([]));

test.each(elements)('%s renders, and sets no state after the test has moved on', async (_, element) => {
  jest.useFakeTimers();
  const { container } = render(createElement(StrictMode, null, element));
  // Outside `act`, so that React would warn of a late update, as it would in a user's test.
  await jest.advanceTimersByTimeAsync(10_000);
  expect(container.firstElementChild).not.toBeNull();
  expect(container.querySelector('[data-state=error]')).toBeNull();
});

test('a canvas shows its fallback', async () => {
  const { container } = await act(async () => render(createElement(LightingCanvas, { fallback: 'No picture' })));
  await waitFor(() => expect(container.firstChild.dataset.state).toBe('unsupported'));
  expect(screen.getByText('No picture')).toBeTruthy();
});

test('a control works', () => {
  const onChange = jest.fn();
  render(createElement(ShadingModeToggle, { onChange }));
  fireEvent.click(screen.getByRole('radio', { name: 'Flat' }));
  expect(onChange).toHaveBeenCalledWith(expect.objectContaining({ interpolation: 'flat' }));
});

test('drawScene needs no canvas', async () => {
  const ball = { geometry: 'sphere', material: { emission: 'red', map: 'checker' } };
  const picture = await drawScene({ objects: [ball], background: 'blue' }, { width: 8, height: 6 });
  expect([...picture.data.subarray(0, 4)]).toEqual([0, 0, 255, 255]);
  expect(picture.data[4 * (3 * 8 + 4)]).toBeGreaterThan(50);
  expect(String.fromCharCode(...encodePng(picture).subarray(1, 4))).toBe('PNG');
});

test.each(['json', 'link'])('a scene is saved as %s and read back', (format) => {
  const scene = parseScene({ objects: [{ id: 'é☀', geometry: 'torus' }] });
  expect(parseScene(serializeScene(scene, { format }))).toEqual(scene);
});
