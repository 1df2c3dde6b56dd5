import { PixelProbe } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountReady } from '../support/mount';
import { pixelAt } from '../support/pixels';

const style = 'width: 400px';
const example = {
  objects: [
    {
      id: 'table',
      geometry: 'plane',
      position: [1, 2, 0],
      material: { diffuse: [0.1, 0.8, 0.3], specular: [1, 1, 1], shininess: 20 },
    },
  ],
  lights: [{ id: 'lamp', type: 'point', position: [4, 5, 0], color: [0.8, 0.8, 0.5] }],
  ambient: [0.1, 0.1, 0.1],
  camera: { position: [-4, 3, 0], target: [1, 2, 0] },
};
const middle = { x: 0.5, y: 0.5 };
const textOf = (host) => expect.poll(() => host.querySelector('.lw-explanation').textContent, { timeout: 10_000 });

test('it typesets the worked example, and draws five vectors', async () => {
  // An odd size has a pixel at the very middle.
  const { host } = await mountReady(<PixelProbe scene={example} value={middle} />, { style: 'width: 396px' });
  await textOf(host).toContain('Pixel 102, 221, 88');
  const numbers = [...host.querySelectorAll('math mn')].map((number) => number.textContent).join(' ');
  expect(numbers).toContain('0.707 0.057 0.453 0.106');
  expect(numbers).toContain('0.957 20 0.333 0.333 0.208');
  expect([...host.querySelectorAll('.lw-vectors text')].map((label) => label.textContent).sort()).toEqual([...'hlnrv']);
});

test('a click probes the pixel under the pointer, and the arrow keys move on', async () => {
  const [onChange, onChangeEnd] = [vi.fn(), vi.fn()];
  const { host } = await mountReady(<PixelProbe antialias={false} {...{ onChange, onChangeEnd }} />, { style });
  await userEvent.click(host.querySelector('canvas'), { position: { x: 160.5, y: 190.5 } });
  const { x, y } = onChangeEnd.mock.lastCall[0];
  await textOf(host).toContain(
    `Pixel ${pixelAt(readPixels(host), Math.floor(400 * x), Math.floor(300 * y))
      .slice(0, 3)
      .join(', ')}`,
  );
  host.querySelector('[data-type=probe]').focus();
  await userEvent.keyboard('{ArrowUp}');
  expect(onChange.mock.lastCall[0].y).toBeCloseTo(y - 0.01, 2);
});

test('it stays on its surface point as the camera and the object move', async () => {
  const probe = (position, camera) => (
    <PixelProbe
      value={{ ...middle }}
      scene={{ objects: [{ geometry: 'cube', position }], camera: { position: camera, target: [0, 0, 0] } }}
    />
  );
  const { host, render } = await mountReady(probe([0, 0, 0], [0, 0, 5]), { style });
  await textOf(host).toContain('at (0.00, 0.00, 0.75)');
  render(probe([0.5, 0, 0], [3, 1, 4]));
  await textOf(host).toContain('at (0.50, 0.00, 0.75)');
  expect(host.textContent).not.toContain('out of sight');
  render(probe([0.5, 0, 0], [0, 0, -5]));
  await textOf(host).toContain('out of sight');
});

test.each([
  [{ lights: [{ ...example.lights[0], enabled: false }] }, 'it is switched off'],
  [{ lights: [{ ...example.lights[0], position: [4, 0, 0] }] }, 'behind the surface'],
  [{ lights: [{ ...example.lights[0], intensity: 3 }] }, 'clamped to 1'],
  [{ shading: { interpolation: 'flat' } }, 'at the centroid'],
  [{ shading: { illumination: 'global', samples: 1 } }, 'the direct light only'],
  [{ objects: [] }, 'shows the background'],
])('it says what happened (%#)', async (change, words) => {
  const { host } = await mountReady(<PixelProbe scene={{ ...example, ...change }} value={middle} />, { style });
  await textOf(host).toContain(words);
});

test('ids stay text, and a bad value is named', async () => {
  const scene = { ...example, objects: [{ ...example.objects[0], id: '<img src=x>' }] };
  const { host, render } = await mountReady(<PixelProbe scene={scene} value={middle} />, { style });
  await textOf(host).toContain('<img src=x> at');
  render(<PixelProbe scene={scene} value={{ x: 200, y: 0 }} />);
  await waitForLighting();
  await expect.element(page.getByRole('alert')).toHaveTextContent('value.x: expected a finite number from 0 to 1');
});
