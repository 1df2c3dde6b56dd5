import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, StrictMode } from 'react';
import { LightingProvider, SceneCode, ShadingModeToggle } from 'react-lighting-widgets';
import { expect, test, vi } from 'vitest';

const shown = () => document.querySelector('pre').textContent;
const radio = (name) => screen.getByRole('radio', { name });
const copy = (user) => user.click(screen.getByRole('button', { name: 'Copy' }));

test('renders with no props, and passes on its ref and DOM props', () => {
  const ref = createRef();
  render(<SceneCode ref={ref} className="mine" id="code" labels={{ copy: 'Kopieren' }} />, { wrapper: StrictMode });
  expect(shown()).toContain('<LightingCanvas />');
  expect(ref.current).toBe(document.querySelector('#code.lw-scene-code.mine'));
  expect(screen.getByRole('button')).toHaveTextContent('Kopieren');
  expect(document.querySelector('[style]')).toBeNull();
});

test("follows the provider's scene, unless it has one of its own", async () => {
  const page = (scene) => (
    <LightingProvider>
      <ShadingModeToggle />
      <SceneCode scene={scene} />
    </LightingProvider>
  );
  const { rerender } = render(page());
  await userEvent.click(radio('Toon'));
  await waitFor(() => expect(shown()).toContain("model: 'toon'"));
  rerender(page({ ambient: 'red' }));
  await waitFor(() => expect(shown()).toContain("scene={{ ambient: 'red' }}"));
});

test('the keyboard reaches the button, the formats and the code', async () => {
  const onChange = vi.fn();
  const onChangeEnd = vi.fn();
  render(<SceneCode {...{ onChange, onChangeEnd }} />);
  await userEvent.keyboard('{Tab}{Tab}{ArrowRight}{Tab}');
  expect(screen.getByRole('group', { name: 'The scene as GLSL' })).toHaveFocus();
  expect(shown()).toContain('#version 300 es');
  expect([onChange.mock.calls, onChangeEnd.mock.calls]).toEqual([[['glsl']], [['glsl']]]);
});

test('a value stays until the parent changes it, and a subset starts at its first', async () => {
  const { rerender, unmount } = render(<SceneCode value="opengl" />);
  await userEvent.click(radio('JSX'));
  expect(shown()).toContain('glEnable');
  rerender(<SceneCode value="jsx" />);
  expect(radio('JSX')).toBeChecked();
  unmount();
  render(<SceneCode formats={['glsl']} />);
  expect(screen.queryByRole('radio')).toBeNull();
  expect(shown()).toContain('#version');
});

test('copies what it shows, and says so until the code changes', async () => {
  const user = userEvent.setup();
  render(<SceneCode />);
  await copy(user);
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('Copied'));
  expect(await navigator.clipboard.readText()).toBe(shown());
  await user.click(radio('GLSL'));
  expect(screen.getByRole('status')).toBeEmptyDOMElement();
});

test('says when the browser refuses to copy', async () => {
  const user = userEvent.setup();
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValueOnce(new Error('denied'));
  render(<SceneCode />);
  await copy(user);
  await waitFor(() => expect(screen.getByRole('status')).toHaveTextContent('refused to copy'));
});

test.each([
  [
    'jsx',
    { objects: [{ geometry: { type: 'mesh', positions: new Float32Array(90_000).fill(0.1) } }] },
    /0\.1,/g,
    90_000,
  ],
  ['glsl', { lights: Array(256).fill({ type: 'point', position: [1, 2, 3] }) }, /"light-/g, 256],
])('shortens a large scene as %s, and copies all of it', async (format, scene, entry, entries) => {
  const user = userEvent.setup();
  render(<SceneCode scene={scene} value={format} />);
  expect(shown().split('\n').length).toBeLessThan(510);
  expect(screen.getByText(/Shortened/)).toBeVisible();
  await copy(user);
  expect((await navigator.clipboard.readText()).match(entry)).toHaveLength(entries);
});

test.each([
  [{ value: 'gsl' }, 'did you mean "glsl"?'],
  [{ formats: ['hlsl'] }, 'formats[0]: no format "hlsl"'],
  [{ formats: [] }, 'formats: the list is empty'],
  [{ scene: { objects: [{ material: 'brasss' }] } }, 'objects[0].material'],
])('%j gives a message, and recovers', (props, message) => {
  const { rerender } = render(<SceneCode {...props} />);
  expect(screen.getByRole('alert')).toHaveTextContent(message);
  rerender(<SceneCode />);
  expect(shown()).toContain('LightingCanvas');
});

test.each([
  ['glsl', 'microfacet', 'float facetDensity('],
  ['opengl', 'oren-nayar', "Oren and Nayar's model."],
  ['jsx', 'microfacet', "model: 'microfacet'"],
  ['glsl', { glsl: 'vec3 reflection(vec3 n, vec3 l, vec3 v) { return 0.375 * kd; }' }, '0.375'],
  ['glsl', { glsl: 'vec3 reflection(vec3 n, vec3 l, vec3 v) {\n  return nothing;\n}' }, 'line 2'],
])("writes a material's own model as %s", async (format, model, expected) => {
  const { container } = render(<SceneCode value={format} scene={{ objects: [{ material: { model } }] }} />);
  await waitFor(() => expect(container).toHaveTextContent(expected), { timeout: 10_000 });
});

test('HTML is on offer only when it is asked for', async () => {
  const scene = { objects: [{ id: '<b>', material: { map: 'https://example.invalid/a.png' } }] };
  const { rerender } = render(<SceneCode scene={scene} />);
  expect(screen.queryByRole('radio', { name: 'HTML' })).toBeNull();
  rerender(<SceneCode scene={scene} formats={['jsx', 'html']} />);
  await userEvent.click(radio('HTML'));
  const strings = [...document.querySelectorAll('[data-token=string]')].map(({ textContent }) => textContent);
  expect(strings.slice(-2).map((text) => JSON.parse(text))).toEqual(['<b>', 'https://example.invalid/a.png']);
});
