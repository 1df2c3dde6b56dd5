import '@fontsource-variable/inter/index.css';
import { cleanup, render, within } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { LightController, MaterialPicker, ShadingModeToggle } from 'react-lighting-widgets';
import css from '../../src/styles.css?inline';

const LIGHT_SURFACE = 'rgb(255, 255, 255)';
const DARK_SURFACE = 'rgb(28, 31, 38)';
const SPOT = [{ id: 'spot', type: 'spot', position: [-1.234, 2, 3], direction: [-0.425, -0.588, -0.695] }];

const added = [];
const add = (tag) => added[added.push(document.body.appendChild(document.createElement(tag))) - 1];

afterEach(() => {
  cleanup();
  added.splice(0).forEach((element) => element.remove());
  document.adoptedStyleSheets = [];
});

function adopt(root, view = window) {
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
}

const surfaceOf = (root) => getComputedStyle(root.querySelector('.lw-panel')).backgroundColor;

test("a shadow tree takes the page's variables and colour scheme", () => {
  const outer = add('div');
  const shadow = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  adopt(shadow);
  render(<ShadingModeToggle />, { container: shadow.appendChild(document.createElement('div')) });
  expect(surfaceOf(shadow)).toBe(LIGHT_SURFACE);
  outer.style.colorScheme = 'dark';
  expect(surfaceOf(shadow)).toBe(DARK_SURFACE);
  shadow.host.dataset.lwTheme = 'light';
  expect(surfaceOf(shadow)).toBe(LIGHT_SURFACE);
  outer.style.setProperty('--lw-surface', 'rgb(1, 2, 3)');
  expect(surfaceOf(shadow)).toBe('rgb(1, 2, 3)');
});

test('the nearest forced theme wins, and data-lw-still stops transitions', () => {
  adopt(document);
  const { container } = render(
    <div data-lw-theme="light" data-lw-still>
      <ShadingModeToggle data-lw-theme="dark" terms />
    </div>,
  );
  expect(surfaceOf(container)).toBe(DARK_SURFACE);
  const times = [...container.querySelectorAll('*')].map((element) => getComputedStyle(element).transitionDuration);
  expect(new Set(times)).toEqual(new Set(['0s']));
});

test('works through a portal into an iframe', () => {
  const frame = add('iframe');
  adopt(frame.contentDocument, frame.contentWindow);
  const onChange = vi.fn();
  render(createPortal(<ShadingModeToggle onChange={onChange} />, frame.contentDocument.body));
  frame.contentDocument.querySelector('[value=flat]').click();
  expect(onChange).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ interpolation: 'flat' }));
  expect(surfaceOf(frame.contentDocument)).toBe(LIGHT_SURFACE);
});

test('inside a form, real keys and clicks end one gesture each and never submit', async () => {
  adopt(document);
  const onChangeEnd = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { container } = render(
    <form onSubmit={onSubmit}>
      <LightController light="spot" fields={['type', 'intensity']} defaultValue={SPOT} onChangeEnd={onChangeEnd} />
      <button>Send</button>
    </form>,
  );
  const { getByRole } = within(container);
  await userEvent.click(getByRole('slider'));
  await userEvent.keyboard('{ArrowRight>3/}{Enter}');
  expect(onChangeEnd.mock.calls.map(([[light]]) => light.intensity)).toEqual([1.5, 1.53]);
  getByRole('radio', { name: 'Spot' }).focus();
  await userEvent.keyboard('{ArrowLeft}{Enter}');
  expect(getByRole('radio', { name: 'Point' })).toBeChecked();
  expect(onChangeEnd).toHaveBeenCalledTimes(3);
  expect(onSubmit).not.toHaveBeenCalled();
  expect([...new FormData(container.firstChild)]).toEqual([]);
});

test.each(['ltr', 'rtl'])('on a 320 px page (%s) nothing overflows, and targets are 24 px', async (dir) => {
  await document.fonts.load('1em "Inter Variable"');
  adopt(document);
  const { container } = render(
    <div dir={dir} style={{ width: 288, fontFamily: 'Inter Variable' }}>
      <LightController defaultValue={SPOT} />
      <MaterialPicker presets={['gold']} />
      <ShadingModeToggle terms />
    </div>,
  );
  expect(container.firstChild.scrollWidth).toBe(288);
  for (const target of container.querySelectorAll('input, select, button')) {
    const { width, height } = target.getBoundingClientRect();
    expect(Math.min(width, height), target.outerHTML).toBeGreaterThanOrEqual(24);
    if (target.type === 'text') expect(target.scrollWidth, target.value).toBe(target.clientWidth);
  }
  for (const label of container.querySelectorAll('.lw-label')) expect(label.offsetHeight).toBeLessThan(20);
});

test('a panel in a flex row has a usable width', () => {
  adopt(document);
  const { container } = render(<MaterialPicker fields={['diffuse', 'shininess']} />);
  container.style.display = 'flex';
  expect(container.firstChild.offsetWidth).toBeGreaterThan(288);
  expect(container.querySelector('[type=text]').offsetWidth).toBeGreaterThan(38);
});

test('256 lights take the room of six, and the open one scrolls into view', async () => {
  adopt(document);
  const lights = Array.from({ length: 255 }, () => ({ type: 'point', position: [0, 1, 2] }));
  const { container } = render(<LightController defaultValue={lights} />);
  await userEvent.click(within(container).getByText('Add light'));
  const list = container.querySelector('.lw-lights').getBoundingClientRect();
  const row = container.querySelector('[data-open]');
  expect(row).toHaveTextContent('light-256');
  expect(list.height).toBeLessThan(6 * row.offsetHeight);
  expect(row.getBoundingClientRect().bottom).toBeCloseTo(list.bottom, 0);
});
