import { expect, test, vi } from 'vitest';
import { AttenuationPlot, LobePlot, VectorDiagram } from 'react-lighting-widgets';
import { mount, pointerOn } from '../support/mount';

const narrow = { style: 'width: 288px' };

/** Drags whatever is under the first point to the second. Both are in the drawing's units. */
function dragIn(host, from, to, pointerType) {
  const matrix = host.querySelector('svg').getScreenCTM();
  const [start, end] = [from, to].map(([x, y]) => new DOMPoint(x, y).matrixTransform(matrix));
  const target = document.elementFromPoint(start.x, start.y);
  const box = target.getBoundingClientRect();
  const send = pointerOn(target, pointerType);
  for (const [type, { x, y }] of Object.entries({ down: start, move: end, up: end })) {
    send(type, x - box.x - box.width / 2, y - box.y - box.height / 2);
  }
}

test.each([
  ['ltr', 'mouse'],
  ['rtl', 'touch'],
])('handles follow the pointer on a %s page, by %s', (direction, pointerType) => {
  const onChangeEnd = vi.fn();
  const { host, render } = mount(null, { style: `width: 288px; direction: ${direction}` });
  render(<VectorDiagram defaultValue={{ light: -90 }} onChangeEnd={onChangeEnd} />);
  dragIn(host, [-134, 0], [-80, -80], pointerType);
  render(<LobePlot defaultValue={0} onChangeEnd={onChangeEnd} />);
  dragIn(host, [0, -143], [-80, -80], pointerType);
  render(<LobePlot key="curves" defaultValue={0} plots={['curves']} onChangeEnd={onChangeEnd} />);
  dragIn(host, [167, 13], [235.5, 13], pointerType);
  render(<AttenuationPlot defaultValue={0} onChangeEnd={onChangeEnd} />);
  dragIn(host, [30, 14], [167, 14], pointerType);
  expect(onChangeEnd.mock.calls.flat()).toEqual([{ light: -45, eye: 60, normal: 0 }, 45, 45, 5]);
});

test('letters and knobs stay apart and inside the panel, whose height never changes', () => {
  const { host, render } = mount(<VectorDiagram />, narrow);
  const { height, top, left, right } = host.getBoundingClientRect();
  const angles = [-120, -90, -44, -3, 0, 2, 45, 88, 120];
  for (const normal of [-45, 0, 44]) {
    for (const value of angles.flatMap((light) => angles.map((eye) => ({ light, eye, normal })))) {
      render(<VectorDiagram value={value} />);
      const marks = [...host.querySelectorAll('svg text, .lw-diagram-knob > :nth-child(2)')].map((mark) => {
        const box = mark.getBoundingClientRect();
        const radius = mark.localName === 'text' ? 5.5 : 9.5;
        return { x: box.x + box.width / 2, y: box.y + box.height / 2, radius };
      });
      const clashes = marks.filter(
        (a, i) =>
          a.y - a.radius < top ||
          a.x - a.radius < left ||
          a.x + a.radius > right ||
          marks.slice(0, i).some((b) => Math.hypot(a.x - b.x, a.y - b.y) < a.radius + b.radius),
      );
      expect(clashes, JSON.stringify(value)).toEqual([]);
      expect(host.getBoundingClientRect().height, JSON.stringify(value)).toBe(height);
    }
  }
});

test.each([VectorDiagram, LobePlot, AttenuationPlot])('diagram %# is legible on a 320 px page', (Widget) => {
  const { host } = mount(<Widget />, narrow);
  expect(host.scrollWidth).toBe(288);
  const sizes = [...host.querySelectorAll('text')].map(
    (text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a,
  );
  expect(sizes.length).toBeGreaterThan(4);
  expect(Math.min(...sizes)).toBeGreaterThan(10.5);
});
