import { afterDraw, census, loseContext } from '../support/spies';
import { LightingCanvas, renderScene, ShadingModeToggle, LightingProvider, useLighting } from 'react-lighting-widgets';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { frames, glowing, mount, mountReady, shownColor, stateOf } from '../support/mount';
import { centreOf } from '../support/pixels';

const RED = [255, 0, 0, 255];
const BLUE = [0, 0, 255, 255];
const canvas = (color, props) => <LightingCanvas scene={glowing(color)} {...props} />;

function refuseContexts() {
  const { getContext } = HTMLCanvasElement.prototype;
  const spy = vi.spyOn(HTMLCanvasElement.prototype, 'getContext').mockImplementation(function (type, ...rest) {
    return type === 'webgl2' ? null : getContext.call(this, type, ...rest);
  });
  return { allow: () => spy.mockRestore() };
}

afterEach(() => vi.restoreAllMocks());

// First, while the page has never had a context.
test('with no WebGL2 the fallback shows, the controls work, and a wait fails', async () => {
  refuseContexts();
  const onError = vi.fn();
  const Model = () => <output>{useLighting().scene.shading.model}</output>;
  const { host, figure } = mount(
    <LightingProvider>
      <LightingCanvas id="pot" fallback={<p>A still picture</p>} onError={onError} />
      <ShadingModeToggle />
      <Model />
    </LightingProvider>,
    { style: 'width: 400px' },
  );
  await expect(waitForLighting()).rejects.toThrow(/#pot.*"unsupported": WebGL2 is not available/);
  await expect.element(page.getByText('A still picture')).toBeVisible();
  host.querySelector('input[value=toon]').click();
  await expect.element(page.getByRole('status')).toHaveTextContent('toon');
  await frames(3);
  expect(figure().dataset.state).toBe('unsupported');
  expect(onError).toHaveBeenCalledOnce();
  await expect(renderScene({}, { width: 1, height: 1 })).rejects.toThrow('WebGL2 is not available');
});

test('a context that is never restored is replaced, and the old picture stays up meanwhile', async () => {
  const { figure, render } = await mountReady(canvas('red'));
  await loseContext().noticed;
  expect([figure().dataset.state, shownColor(figure())]).toEqual(['ready', RED]);
  render(canvas('blue'));
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(BLUE);
  expect(census().contexts).toBe(1);
});

test('a restored context is used again', async () => {
  const { figure, render } = await mountReady(canvas('red'));
  await loseContext().restore();
  render(canvas('blue'));
  await waitForLighting();
  expect(shownColor(figure())).toEqual(BLUE);
  expect(census().contexts).toBe(1);
});

test('a late event from the old context does not disturb the new one', async () => {
  const { figure, render } = await mountReady(canvas('red'));
  const { noticed } = loseContext();
  render(canvas('lime'));
  dispatchEvent(new Event('beforeprint'));
  const { objects } = census();
  await noticed;
  render(canvas('blue'));
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(BLUE);
  expect(census()).toMatchObject({ contexts: 1, objects });
});

test('an old context that comes back after its replacement is let go', async () => {
  const { render } = await mountReady(canvas('red'));
  const lost = loseContext();
  await lost.noticed;
  render(canvas('blue'));
  await waitForLighting();
  await lost.restore();
  expect(census().contexts).toBe(1);
});

test('a loss in the middle of a draw never shows, in a canvas or in renderScene', async () => {
  const { figure, render } = await mountReady(canvas('red'));
  const loseOnce = () =>
    afterDraw.add(function lose(gl) {
      afterDraw.delete(lose);
      loseContext(gl);
    });
  loseOnce();
  render(canvas('blue'));
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(BLUE);
  loseOnce();
  expect(centreOf(await renderScene(glowing('red'), { width: 8, height: 8 }))).toEqual(RED);
});

test('while the browser grants no new context the old picture stays, and the newest props follow', async () => {
  const onError = vi.fn();
  const { figure, render } = await mountReady(canvas('red'));
  const { allow } = refuseContexts();
  await loseContext().noticed;
  render(canvas('lime', { onError }));
  await expect(waitForLighting(document, { timeout: 50 })).rejects.toThrow('the browser has not granted another yet');
  render(canvas('blue', { onError }));
  await frames(2);
  expect([figure().dataset.state, shownColor(figure())]).toEqual(['loading', RED]);
  allow();
  await stateOf(figure()).toBe('ready');
  expect(shownColor(figure())).toEqual(BLUE);
  expect(onError).not.toHaveBeenCalled();
});
