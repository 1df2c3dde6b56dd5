import { census } from '../support/spies';
import { LightingCanvas } from 'react-lighting-widgets';
import { parseScene, serializeScene } from 'react-lighting-widgets/core';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test, vi } from 'vitest';
import { BLUE, draw, glow, GREEN, RED, wall } from '../support/figures';
import { frames, mount, mountReady, shownColor, stateOf } from '../support/mount';
import { centreOf, pixelAt } from '../support/pixels';

const showing = (source, options) => wall(glow({ map: { source, magFilter: 'nearest', ...options } }));

/** Red above blue. */
function flag(top = 'red', canvas = Object.assign(document.createElement('canvas'), { width: 3, height: 2 })) {
  const context = canvas.getContext('2d');
  [top, 'blue'].forEach((fillStyle, y) => Object.assign(context, { fillStyle }).fillRect(0, y, 3, 1));
  return canvas;
}
const blobOf = (canvas) => new Promise((resolve) => canvas.toBlob(resolve));
const svg =
  '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><path d="M0 0h2v1H0" fill="red"/><path d="M0 1h2v1H0" fill="blue"/></svg>';

// First, while no earlier call of renderScene holds anything.
test('textures, samplers and lines are freed with their canvas', async () => {
  const material = { map: 'checker', opacity: 0.5 };
  const { render } = await mountReady(
    <LightingCanvas scene={{ objects: [{ material, overlays: { wireframe: true } }] }} />,
  );
  expect(census().objects).toBeGreaterThan(10);
  render(null);
  expect(census().objects).toBe(0);
});

test.each([
  ['a canvas', () => flag()],
  ['an OffscreenCanvas', () => flag('red', new OffscreenCanvas(3, 2))],
  ['an ImageBitmap', () => createImageBitmap(flag())],
  ['an ImageData', () => flag().getContext('2d').getImageData(0, 0, 3, 2)],
  ['a data URL', () => flag().toDataURL()],
  ['a blob URL', async () => URL.createObjectURL(await blobOf(flag()))],
  ['a File', async () => new File([await blobOf(flag())], 'flag')],
  ['an SVG file', () => new File([svg], 'flag.svg', { type: 'image/svg+xml' })],
  ['an image that has not loaded yet', () => Object.assign(new Image(), { src: flag().toDataURL() })],
])('%s is shown the right way up', async (_, make) => {
  const image = await draw(showing(await make()));
  expect([pixelAt(image, 8, 2), pixelAt(image, 8, 13)]).toEqual([RED, BLUE]);
});

test("an image's clear pixels leave a modulated surface its own colour", async () => {
  expect(
    centreOf(await draw(wall(glow({ emission: 'lime', map: { source: document.createElement('canvas') } })))),
  ).toEqual(GREEN);
});

test('a canvas that was drawn on again is read again: with a new version, or by the next renderScene', async () => {
  const source = flag();
  const scene = (version) => showing(source, { version, offset: [0, 0.25] });
  const { figure, render } = await mountReady(<LightingCanvas scene={scene(1)} />);
  expect(centreOf(await draw(scene(1)))).toEqual(RED);
  flag('lime', source);
  expect(centreOf(await draw(scene(1)))).toEqual(GREEN);
  render(<LightingCanvas scene={scene(2)} />);
  await waitForLighting();
  expect(shownColor(figure())).toEqual(GREEN);
});

test('the canvas is loading until its image arrives', async () => {
  const { figure } = mount(<LightingCanvas scene={showing('/served/255,0,0.png?hold=a')} />);
  await expect(waitForLighting(document, { timeout: 100 })).rejects.toThrow('has not arrived');
  await fetch('/served/release?hold=a');
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(RED);
});

test('a slow old load never replaces a newer one', async () => {
  const slow = <LightingCanvas key="b" scene={showing('/served/255,0,0.png?hold=b')} />;
  // The second canvas keeps the slow load alive, so that it does arrive.
  const { figure, render } = mount([<LightingCanvas key="a" {...slow.props} />, slow]);
  render([<LightingCanvas key="a" scene={showing('/served/0,0,255.png')} />, slow]);
  await stateOf(figure()).toBe('ready');
  await fetch('/served/release?hold=b');
  await waitForLighting();
  await frames(2);
  expect([shownColor(figure(0)), shownColor(figure(1))]).toEqual([BLUE, RED]);
});

const elsewhere = `${location.origin.replace(location.hostname, location.hostname === 'localhost' ? '127.0.0.1' : 'localhost')}`;

test.each([
  ['/served/gone.png', 'the server answered 404'],
  ['/served/text.png', 'the file is not an image that this browser can read (its type is text/html)'],
  [`${elsewhere}/served/1,2,3.png`, 'its server does not let this page read it (CORS)'],
])('a failed image names its URL and the cause (%#), and the canvas recovers', async (url, cause) => {
  const onError = vi.fn();
  const { figure, render } = mount(<LightingCanvas scene={showing(url)} onError={onError} />);
  await stateOf(figure()).toBe('error');
  expect(figure().querySelector('[role=alert]').textContent).toContain(`Could not load the image "${url}": ${cause}`);
  await expect.poll(() => onError).toHaveBeenCalledOnce();
  render(<LightingCanvas scene={showing('/served/0,255,0.png')} />);
  await waitForLighting();
  expect(shownColor(figure())).toEqual(GREEN);
});

test('a file that is no image is named, and a file cannot be saved', async () => {
  const scene = showing(new File(['hello'], 'notes.png'));
  await expect(draw(scene)).rejects.toThrow('Could not load the image "notes.png": the file is not an image');
  expect(() => serializeScene(scene)).toThrow(
    'objects[0].material.map.source: a file, image or canvas cannot be saved',
  );
  const saved = parseScene(serializeScene(showing(new ImageData(new Uint8ClampedArray(RED), 1))));
  expect(saved.objects[0].material.map.source).toEqual({ width: 1, height: 1, data: RED });
});
