import { flushSync } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { renderScene, ShadingCompare, TermBreakdown } from 'react-lighting-widgets';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';
import { drag, mountReady } from '../support/mount';
import { countPixels, shareWithin } from '../support/pixels';

const scene = { objects: [{ geometry: { type: 'sphere', segments: 12 }, material: 'brass' }] };
const size = { width: 200, height: 150 };
const shaded = (base, interpolation) => renderScene({ ...base, shading: { interpolation } }, size);

async function differenceOf(base, gain) {
  const [a, b] = [await shaded(base, 'gouraud'), await shaded(base, 'phong')];
  a.data.forEach((level, i) => (a.data[i] = i % 4 === 3 ? 255 : gain * Math.abs(level - b.data[i])));
  expect(countPixels(a, (red) => red > 20)).toBeGreaterThan(100);
  return a;
}

test('the two sides are the pictures of renderScene', async () => {
  const { figure } = await mountReady(<ShadingCompare scene={scene} pixelRatio={1} />);
  expect(shareWithin(readPixels(figure(0)), await shaded(scene, 'gouraud'))).toBe(1);
  expect(shareWithin(readPixels(figure(1)), await shaded(scene, 'phong'))).toBe(1);
});

test('the difference is gain × |a − b|, and is never ready early, even off screen', async () => {
  const widget = (props) => <ShadingCompare scene={scene} mode="difference" gain={3} pixelRatio={1} {...props} />;
  const { host, render, figure } = await mountReady(widget(), { style: 'width: 200px; margin-top: 4000px' });
  expect(shareWithin(readPixels(host), await differenceOf(scene, 3))).toBe(1);

  render(widget({ gain: 1 }));
  expect(shareWithin(readPixels(host), await differenceOf(scene, 1))).toBe(1);

  const other = { objects: [{ geometry: { type: 'torus', segments: 12 } }] };
  render(widget({ scene: other }));
  expect(figure().dataset.state).toBe('loading');
  await waitForLighting(host);
  expect(shareWithin(readPixels(host), await differenceOf(other, 3))).toBe(1);

  render(widget({ scene: { ambient: 'nope' } }));
  await expect(waitForLighting(host)).rejects.toThrow(/canvas 1 of 3.*nope/);
  render(widget());
  await waitForLighting(host);
  expect(shareWithin(readPixels(host), await differenceOf(scene, 3))).toBe(1);
});

test('both sides share one orbit and one set of handles on a read-only scene', async () => {
  const { host, figure } = await mountReady(<ShadingCompare scene={scene} left={{}} right={{}} />);
  expect(host.querySelectorAll('.lw-handle')).toHaveLength(2);
  const { right, top, height } = figure().getBoundingClientRect();
  for (const target of [document.elementFromPoint(right - 15, top + height * 0.65), host.querySelector('.lw-handle')]) {
    const before = readPixels(figure(1));
    drag(target, 30, 10);
    await waitForLighting(host);
    expect(shareWithin(readPixels(figure(1)), before)).toBeLessThan(0.95);
    expect(shareWithin(readPixels(figure(0)), readPixels(figure(1)))).toBe(1);
  }
});

test('the divider follows a finger, and switching modes moves nothing', async () => {
  const onChangeEnd = vi.fn();
  const { host, figure } = await mountReady(<ShadingCompare scene={scene} onChangeEnd={onChangeEnd} />, {
    style: 'width: 288px',
  });
  drag(host.querySelector('[role=slider]'), 72, 0, 'touch');
  expect(onChangeEnd.mock.calls).toEqual([[0.75]]);
  await expect.poll(() => getComputedStyle(figure(1).querySelector('canvas')).maskImage).toContain('75%');
  const before = host.offsetHeight;
  flushSync(() => host.querySelector('[value=difference]').click());
  expect(host.querySelector('[type=range]')).not.toBeNull();
  expect(host.offsetHeight).toBe(before);
});

test.each([
  ['brass', 4],
  [{ emission: [0.2, 0.05, 0], diffuse: [0.3, 0.5, 0.7], specular: 'white' }, 5],
])('the terms add up to the result %#', async (material, count) => {
  const dark = { objects: [{ material }], background: 'black' };
  const { host } = await mountReady(<TermBreakdown scene={dark} antialias={false} />, { style: 'width: 612px' });
  const terms = [...host.querySelectorAll('[data-term]')].map(readPixels);
  expect(terms).toHaveLength(count);
  const result = terms.pop();
  const sum = new ImageData(result.width, result.height);
  for (const term of terms) {
    expect(countPixels(term, (red) => red > 10)).toBeGreaterThan(100);
    term.data.forEach((level, i) => (sum.data[i] += level));
  }
  expect(shareWithin(sum, result, 2)).toBe(1);
});

test.each([
  ['a read-only scene', { scene: {} }],
  ['a camera of its own', { camera: { fov: 30 } }],
])('with %s, orbiting one term turns them all, and any of them resets the view', async (_, props) => {
  const { host, figure } = await mountReady(<TermBreakdown {...props} />, { style: 'width: 300px' });
  const read = () => [0, 1, 2, 3].map((n) => readPixels(figure(n)));
  const home = read();
  drag(figure(1).querySelector('canvas'), 30, 0);
  await waitForLighting(host);
  read().forEach((picture, n) => expect(shareWithin(picture, home[n])).toBeLessThan(0.97));
  figure(3).querySelector('[aria-label="Reset view"]').click();
  await waitForLighting(host);
  read().forEach((picture, n) => expect(shareWithin(picture, home[n])).toBe(1));
});
