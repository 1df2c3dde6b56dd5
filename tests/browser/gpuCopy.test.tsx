import { LightingCanvas, renderScene } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { expect, test, vi } from 'vitest';
import { mount } from '../support/mount';
import { shareWithin } from '../support/pixels';

// The tests run in software WebGL, so this one has the renderer give a GPU's name.
test('on a GPU the picture is copied from canvas to canvas, and is the same', async () => {
  const { getParameter } = WebGL2RenderingContext.prototype;
  vi.spyOn(WebGL2RenderingContext.prototype, 'getParameter').mockImplementation(function (name) {
    return name === this.RENDERER ? 'A graphics card' : getParameter.call(this, name);
  });
  const reads = vi.spyOn(WebGL2RenderingContext.prototype, 'readPixels');
  const { figure, render } = mount(null);
  const scenes = [
    {},
    { objects: [{ geometry: 'torus' }], background: 'transparent' },
    { shading: { illumination: 'global', samples: 2 } },
  ];
  for (const scene of scenes) {
    reads.mockClear();
    render(<LightingCanvas scene={scene} />);
    await waitForLighting();
    expect(reads).not.toHaveBeenCalled();
    expect(shareWithin(readPixels(figure()), await renderScene(scene, { width: 200, height: 150 }), 1)).toBe(1);
  }
});
