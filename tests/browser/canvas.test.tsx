import { LightingCanvas, LightingProvider, renderScene, useLighting } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { distance } from '../../src/math/vec3';
import { drag, mount, mountReady, pointerOn } from '../support/mount';
import { shareWithin } from '../support/pixels';

const camera = { position: [0, 0, 5], target: [0, 0, 0] };
const size = { width: 200, height: 150 };
const near = (vector) => vector.map((value) => expect.closeTo(value, 2));

async function pixelsOf(figure) {
  await waitForLighting(figure);
  return readPixels(figure);
}

async function mountWatched(scene, props) {
  const [onSceneChange, onSceneChangeEnd] = [vi.fn(), vi.fn()];
  const element = (
    <LightingCanvas defaultScene={{ camera, ...scene }} {...{ onSceneChange, onSceneChangeEnd }} {...props} />
  );
  const { host } = await mountReady(element, { style: 'width: 400px' });
  const latest = () => onSceneChange.mock.lastCall[0];
  return {
    canvas: host.querySelector('canvas'),
    handle: host.querySelector('.lw-handle'),
    host,
    latest,
    onSceneChange,
    onSceneChangeEnd,
  };
}

describe('the picture', () => {
  test('is the one renderScene draws, and is ready only when it is current', async () => {
    const { figure, render } = await mountReady(<LightingCanvas />);
    expect(shareWithin(readPixels(figure()), await renderScene({}, size))).toBe(1);
    const scene = { objects: [{ geometry: 'torus', material: 'gold' }] };
    render(<LightingCanvas scene={scene} />);
    expect(figure().dataset.state).toBe('loading');
    await expect.poll(() => figure().dataset.state).toBe('ready');
    expect(shareWithin(readPixels(figure()), await renderScene(scene, size))).toBe(1);
  });

  test('follows a provider, with shading of its own', async () => {
    function Gild() {
      const { setScene } = useLighting();
      return <button onClick={() => setScene((scene) => ({ ...scene, objects: [{ material: 'gold' }] }))}>Gild</button>;
    }
    const { figure } = await mountReady(
      <LightingProvider defaultScene={{ shading: { model: 'phong' } }}>
        <LightingCanvas shading={{ interpolation: 'flat' }} />
        <Gild />
      </LightingProvider>,
    );
    await page.getByText('Gild').click();
    const scene = { objects: [{ material: 'gold' }], shading: { model: 'phong', interpolation: 'flat' } };
    expect(shareWithin(await pixelsOf(figure()), await renderScene(scene, size))).toBe(1);
  });

  test('is described for screen readers', async () => {
    const scene = { objects: [{ geometry: 'torus', material: 'gold' }], shading: { interpolation: 'flat' } };
    const { host } = mount(<LightingCanvas scene={scene} />);
    expect(host.querySelector('[role=img]').ariaLabel).toBe(
      'A picture of a torus of gold, lit by a point light and a directional light. Flat shading with the Blinn–Phong model.',
    );
  });

  test('gives way to the message of a bad scene, once, and comes back', async () => {
    const onError = vi.fn();
    const withMaterial = (material) => <LightingCanvas scene={{ objects: [{ material }] }} onError={onError} />;
    const { figure, render } = mount(withMaterial('<b>brass'));
    render(withMaterial('<b>brass'));
    expect(figure().dataset.state).toBe('error');
    expect(figure().querySelector('[role=alert]').textContent).toContain('objects[0].material: no preset "<b>brass"');
    expect(onError).toHaveBeenCalledOnce();
    render(withMaterial('brass'));
    await waitForLighting(figure());
    expect(figure().querySelector('[role=alert]')).toBeNull();
  });

  test('has reported a failure by the time that its message shows', async () => {
    const onError = vi.fn();
    const map = URL.createObjectURL(new Blob(['no image']));
    const { figure } = mount(<LightingCanvas scene={{ objects: [{ material: { map } }] }} onError={onError} />);
    const reports = await new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!figure().querySelector('[role=alert]')) return;
        observer.disconnect();
        resolve(onError.mock.calls.length);
      });
      observer.observe(figure(), { subtree: true, childList: true, attributes: true });
    });
    expect(reports).toBe(1);
  });
});

describe('the camera', () => {
  test('orbits under a real mouse, and ends the gesture once', async () => {
    const { canvas, latest, onSceneChangeEnd } = await mountWatched({}, { handles: false });
    await userEvent.dragAndDrop(canvas, canvas, {
      sourcePosition: { x: 100, y: 150 },
      targetPosition: { x: 250, y: 150 },
    });
    expect(latest().camera.position).toEqual(near([-5, 0, 0]));
    expect(onSceneChangeEnd).toHaveBeenCalledOnce();
  });

  test('orbits, zooms and resets by keyboard', async () => {
    const { canvas, latest } = await mountWatched();
    canvas.focus();
    await userEvent.keyboard('{ArrowDown}+');
    expect(latest().camera.position).toEqual(near([0, 0.363, 4.151]));
    await userEvent.keyboard('{Home}');
    expect(latest().camera).toMatchObject(camera);
  });

  test('leaves a plain wheel and a vertical swipe to the page', async () => {
    const { canvas, latest, onSceneChange } = await mountWatched();
    const wheel = (init) => canvas.dispatchEvent(new WheelEvent('wheel', { deltaY: -100, cancelable: true, ...init }));
    expect(wheel()).toBe(true);
    expect(getComputedStyle(canvas).touchAction).toBe('pan-y');
    expect(onSceneChange).not.toHaveBeenCalled();
    expect(wheel({ ctrlKey: true })).toBe(false);
    expect(latest().camera.position[2]).toBeLessThan(5);
  });

  test('zooms under a pinch', async () => {
    const { canvas, latest } = await mountWatched();
    const touch = pointerOn(canvas, 'touch');
    touch('down', -20, 0, 1);
    touch('down', 20, 0, 2);
    touch('move', 60, 0, 2);
    expect(latest().camera.position).toEqual(near([0, 0, 2.5]));
  });

  test('keeps the orbit through an equal inline scene, until the author moves the camera', async () => {
    const sceneOf = (material, z) => ({ objects: [{ material }], camera: { ...camera, position: [0, 0, z] } });
    const { figure, render } = await mountReady(<LightingCanvas scene={sceneOf('gold', 5)} />);
    drag(figure().querySelector('canvas'), 75, 0);
    render(<LightingCanvas scene={sceneOf('gold', 5)} />);
    render(<LightingCanvas scene={sceneOf('jade', 5)} />);
    const turned = await renderScene({ ...sceneOf('jade', 5), camera: { ...camera, position: [-5, 0, 0] } }, size);
    expect(shareWithin(await pixelsOf(figure()), turned, 1)).toBeGreaterThan(0.999);
    render(<LightingCanvas scene={sceneOf('jade', 6)} />);
    expect(shareWithin(await pixelsOf(figure()), await renderScene(sceneOf('jade', 6), size))).toBe(1);
  });

  test('stays put when the parent refuses the change, or orbit is off', async () => {
    for (const props of [{ onSceneChange: () => {} }, { orbit: false }]) {
      const { figure } = await mountReady(<LightingCanvas scene={{}} {...props} />);
      drag(figure().querySelector('canvas'), 60, 0);
      expect(shareWithin(await pixelsOf(figure()), await renderScene({}, size))).toBe(1);
    }
  });
});

describe('a light handle', () => {
  const kinds = {
    point: { type: 'point', position: [0.5, 0.5, 2] },
    spot: { type: 'spot', position: [0.5, 0.5, 2], direction: [-0.5, -0.5, -2] },
    directional: { type: 'directional', direction: [-1, -1, -1] },
  };

  test.each(Object.keys(kinds))('of a %s light stays under the pointer', async (type) => {
    const { handle, latest } = await mountWatched({ lights: [kinds[type]] });
    const before = handle.getBoundingClientRect();
    drag(handle, -60, 40, 'touch');
    const after = handle.getBoundingClientRect();
    expect(distance([after.x, after.y, 0], [before.x - 60, before.y + 40, 0])).toBeLessThan(1);
    expect(latest().camera).toMatchObject(camera);
  });

  test('moves by arrow keys, and a spot keeps its aim', async () => {
    const { handle, latest, host } = await mountWatched({ lights: [kinds.spot] });
    handle.focus();
    await userEvent.keyboard('{ArrowRight}{ArrowUp}');
    const [{ position, direction }] = latest().lights;
    expect(position).toEqual(near([0.547, 0.547, 2]));
    expect(direction.map((value) => value * Math.hypot(...position))).toEqual(near([-0.547, -0.547, -2]));
    expect(host.querySelector('.lw-guides path').getBBox().width).toBeGreaterThan(20);
  });

  test('waits inside the picture for a light that is outside it', async () => {
    const { handle, canvas } = await mountWatched({ lights: [{ type: 'point', position: [9, 2, 30] }] });
    expect(handle.getBoundingClientRect().right).toBeLessThanOrEqual(canvas.getBoundingClientRect().right);
  });
});
