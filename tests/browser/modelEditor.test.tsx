import { LightingCanvas, LightingProvider, LightingStudio, ModelEditor } from 'react-lighting-widgets';
import { serializeScene } from 'react-lighting-widgets/core';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { CodeEditor } from '../../src/components/editor/CodeEditor';
import { addressWithScene } from '../../src/components/LightingStudio/links';
import { brdfFile, reflection } from '../support/custom-models';
import { mount, mountReady, shownColor } from '../support/mount';

const PATIENCE = { timeout: 20_000 };
const code = () => page.getByRole('textbox', { name: 'GLSL code' });
const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).click();
const says = (text) =>
  expect
    .element(page.getByRole('group', { name: 'Model editor' }).getByRole('status'), PATIENCE)
    .toHaveTextContent(text);
const red = { glsl: reflection('return vec3(level, 0.0, 0.0);'), parameters: { level: { value: 1, min: 0, max: 1 } } };
const sceneOf = (model) => ({
  objects: [{ geometry: 'sphere', material: { ambient: 'black', model } }],
  lights: [{ type: 'directional', direction: [0, 0, -1] }],
  camera: { position: [0, 0, 5] },
});

async function open() {
  const onChange = vi.fn();
  const mounted = await mountReady(
    <LightingProvider defaultScene={sceneOf(red)}>
      <LightingCanvas style={{ width: 64 }} handles={false} />
      <ModelEditor onChange={onChange} />
    </LightingProvider>,
    { style: 'width: 400px' },
  );
  const shows = (color) => expect.poll(() => shownColor(mounted.figure()).slice(0, 3), PATIENCE).toEqual(color);
  return { ...mounted, onChange, shows };
}

function drop(target, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  target.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
}

afterEach(() => {
  vi.restoreAllMocks();
  history.replaceState(null, '', location.pathname + location.search);
});

test('faulty code is marked on its line, and the last good picture stays', async () => {
  const { host, onChange, shows } = await open();
  await code().fill(reflection('\nreturn oops;'));
  await says(/Line 4 "oops" is not declared/);
  expect([...host.querySelectorAll('.lw-code-line')].findIndex((line) => line.dataset.kind)).toBe(3);
  await press('Line 4');
  expect(document.activeElement.value.slice(document.activeElement.selectionStart)).toMatch(/^return oops/);
  await code().fill(reflection('while (true) {}\nreturn kd;'));
  await says(/Line 3 A loop runs out of steps in 100%/);
  expect(onChange).not.toHaveBeenCalled();
  await shows([255, 0, 0]);

  // A parameter still reaches the picture, and is kept when the code is mended.
  await page.getByRole('textbox', { name: 'level value' }).fill('0.2');
  await shows([51, 0, 0]);
  await code().fill(reflection('return vec3(0.0, level, 0.0);'));
  await shows([0, 51, 0]);
});

test('it says where results are NaN or negative', async () => {
  const { onChange } = await open();
  await code().fill(reflection('return vec3(dot(n, l) < 0.4 ? sqrt(-n.z) : dot(n, v) - 0.05);'));
  await says(/NaN .* in 38% .* light 75° .* negative.* eye 89°/);
  expect(onChange).toHaveBeenCalledOnce();
});

test('a parameter compiles nothing, and can be added', async () => {
  const { shows } = await open();
  await press('Edit parameters');
  await page.getByRole('textbox', { name: 'New parameter' }).fill('blue');
  await userEvent.keyboard('{Enter}');
  await code().fill(reflection('return vec3(level, 0.0, 2.0 * blue);'));
  await shows([255, 0, 255]);
  const compile = vi.spyOn(WebGL2RenderingContext.prototype, 'compileShader');
  await page.getByRole('textbox', { name: 'blue value' }).fill('0.1');
  await shows([255, 0, 51]);
  await expect.element(page.getByRole('status').last(), PATIENCE).toHaveAttribute('aria-busy', 'false');
  expect(compile).not.toHaveBeenCalled();
});

test('a dropped file or a built-in model loses no code', async () => {
  const { shows } = await open();
  drop(code().element(), new File([new Int32Array([90, 90, 180])], 'gold.binary'));
  await says(/gold.binary: This is measured data/);
  drop(code().element(), new File([brdfFile('return vec3(0, 0, 1);')], 'blue.brdf'));
  await shows([0, 0, 255]);
  const menu = page.getByRole('combobox', { name: 'Start from' });
  await menu.selectOptions('Toon');
  await expect.element(page.getByRole('slider', { name: 'bands' })).toBeVisible();
  await menu.selectOptions('Custom');
  await expect.element(code()).toHaveValue(red.glsl);
  await expect.element(page.getByRole('option', { name: 'blue' })).toBeInTheDocument();
});

test('Enter indents, and Tab leaves', async () => {
  mount(<ModelEditor defaultValue="lambert" />, { style: 'width: 400px' });
  await code().fill('  if (a) {');
  await userEvent.keyboard('{Enter}b{Tab}');
  await expect.element(code()).toHaveValue('  if (a) {\n    b');
  await expect.element(code()).not.toHaveFocus();
});

test.each([false, true])('the text area wraps as the coloured lines do (margin: %s)', (margin) => {
  const value = `/* a\nb */ ${'vec3 name = f(1.0);  '.repeat(9)}\n\t${'x'.repeat(150)}\n\n`.repeat(6);
  const notes = [{ line: 2, text: 'A long note '.repeat(9) }];
  const { host } = mount(<CodeEditor label="Code" value={value} notes={notes} margin={margin} />, {
    style: 'width: 300px',
  });
  const field = host.querySelector('textarea');
  const lines = [...host.querySelectorAll('.lw-code-line > :first-child')];
  expect(lines.map((line) => line.textContent).join('\n')).toBe(value);
  const height = field.clientHeight;
  field.style.height = '0';
  expect(Math.abs(field.scrollHeight - height)).toBeLessThan(4);
});

test('the Studio shows the code in a link, and runs it only when told to', async () => {
  const sources = vi.spyOn(WebGL2RenderingContext.prototype, 'shaderSource');
  const hasRun = () => sources.mock.calls.some(([, source]) => source.includes('0.4321'));
  const model = { name: 'Green', glsl: reflection('return vec3(0.0, 0.4321, 0.0);') };
  const link = serializeScene(sceneOf(model), { format: 'link' });
  history.replaceState(null, '', addressWithScene(location.href, 'scene', link));
  const onSceneChange = vi.fn();
  const { host, figure } = mount(<LightingStudio defaultView="model" onSceneChange={onSceneChange} />, {
    style: 'width: 800px',
  });
  await expect.element(page.getByRole('textbox', { name: 'Green', exact: true })).toHaveValue(model.glsl);
  await press('Cancel');
  expect(onSceneChange).not.toHaveBeenCalled();

  dispatchEvent(new Event('hashchange'));
  await press('Open without it');
  await waitForLighting(host);
  expect(onSceneChange.mock.lastCall[0].objects[0].material).toEqual({ ambient: 'black' });
  expect(hasRun()).toBe(false);

  await page.getByLabelText('Open scene').upload(new File([serializeScene(sceneOf(model))], 'scene.json'));
  await press('Run the code');
  await expect.poll(() => shownColor(figure()), PATIENCE).toEqual([0, 110, 0, 255]);
  expect(hasRun()).toBe(true);
  await expect.element(code()).toHaveValue(model.glsl);
  await code().fill('unfinished');
  await press('Picture', 'radio');
  await expect.element(code()).not.toBeInTheDocument();
  await press('Model', 'radio');
  await expect.element(code()).toHaveValue('unfinished');
  await press('Undo');
  await expect.element(page.getByRole('combobox', { name: 'Start from' })).toHaveValue('blinn');
});
