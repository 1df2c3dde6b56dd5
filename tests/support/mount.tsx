import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import 'react-lighting-widgets/styles.css';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect, onTestFinished } from 'vitest';

/** Renders under StrictMode, as an app does, without `act`. The test's end unmounts it. */
export function mount(element, { style = 'width: 200px', parent = document.body } = {}) {
  const host = parent.appendChild(document.createElement('div'));
  host.style.cssText = style;
  const root = createRoot(host);
  const render = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  const unmount = () => {
    root.unmount();
    host.remove();
  };
  render(element);
  onTestFinished(unmount);
  return { host, render, unmount, figure: (n = 0) => host.querySelectorAll('.lw-canvas')[n] };
}

export async function mountReady(element, options) {
  const mounted = mount(element, options);
  await waitForLighting(mounted.host);
  return mounted;
}

export async function frames(count) {
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
}

/** Sends pointer events to an element. Places are in pixels from the element's centre when the gesture begins. */
export function pointerOn(element, pointerType = 'mouse') {
  const { x, y, width, height } = element.getBoundingClientRect();
  return (type, dx, dy, pointerId = 1) => {
    const place = { clientX: x + width / 2 + dx, clientY: y + height / 2 + dy };
    const init = { bubbles: true, cancelable: true, pointerType, pointerId, isPrimary: pointerId === 1, ...place };
    flushSync(() => element.dispatchEvent(new PointerEvent(`pointer${type}`, init)));
  };
}

export function drag(element, dx, dy, pointerType) {
  const send = pointerOn(element, pointerType);
  send('down', 0, 0);
  send('move', dx / 2, dy / 2);
  send('move', dx, dy);
  send('up', dx, dy);
}

/** A small scene that is quick to draw and whose every visible surface pixel has this colour. */
export const glowing = (emission, geometry = 'cube') => ({
  objects: [{ geometry, material: { emission, diffuse: 'black', specular: 'black' } }],
  lights: [],
});

/** The middle pixel of what a canvas shows now, finished or not. */
export function shownColor(figure) {
  const canvas = figure.querySelector('canvas');
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.drawImage(canvas, -(canvas.width >> 1), -(canvas.height >> 1));
  return [...context.getImageData(0, 0, 1, 1).data];
}

export const stateOf = (figure) => expect.poll(() => figure.dataset.state, { timeout: 20_000 });
