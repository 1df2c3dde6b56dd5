import { fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { ShaderExercise } from 'react-lighting-widgets/exercises';
import { afterEach, expect, test, vi } from 'vitest';
import { compare } from '../../src/components/ShaderExercise/compare';
import { showValue } from '../../src/components/ShaderExercise/notes';

afterEach(() => localStorage.clear());

test("the server's page hydrates, and then shows the saved work", () => {
  const element = <ShaderExercise task="blinn" storageKey="ssr" />;
  localStorage.setItem('lw-exercise:ssr:blinn', JSON.stringify({ answer: { fragment: '// mine' } }));
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(element);
  expect(container.textContent).not.toContain('// mine');
  const onRecoverableError = vi.fn();
  render(element, { container, hydrate: true, onRecoverableError });
  expect(screen.getByRole('textbox').value).toBe('// mine');
  expect(onRecoverableError).not.toHaveBeenCalled();
});

test("labels replace the task's texts, which stay text, and hints come one at a time", () => {
  render(<ShaderExercise task="blinn" labels={{ title: '<b>Reflet</b>', hints: ['Un `h`', 'Deux'] }} />);
  expect(screen.getByRole('group', { name: '<b>Reflet</b>' }).querySelector('b')).toBeNull();
  const shown = () => screen.queryAllByRole('listitem').map((item) => item.innerHTML);
  expect(shown()).toEqual([]);
  fireEvent.click(screen.getByRole('button', { name: 'Hint 1 of 2' }));
  expect(shown()).toEqual(['Un <code>h</code>']);
  for (const name of ['Hint 2 of 2', 'No more hints']) fireEvent.click(screen.getByRole('button', { name }));
  expect(shown()).toHaveLength(2);
});

test('the worst pixel is one inside a wrong patch, and not a brighter speck on an outline', () => {
  const picture = (red) => ({
    width: 10,
    height: 5,
    data: Uint8ClampedArray.from({ length: 200 }, (_, i) => (i % 4 ? 0 : red((i / 4) % 10, Math.floor(i / 40)))),
  });
  const patch = picture((x, y) => (x === 8 && y === 1 ? 200 : Math.max(Math.abs(x - 2), Math.abs(y - 2)) < 2 ? 20 : 1));
  expect(
    compare(
      patch,
      picture(() => 0),
    ),
  ).toMatchObject({ worst: { x: 0.25, y: 0.5 }, share: 0.2 });
});

test('values of any size can be read', () => {
  expect(showValue([-0.0001, -0.5, 40, 1234.5678, 1e20, NaN, -Infinity])).toBe(
    '0.000 −0.500 40.00 1235 1.0e+20 NaN −∞',
  );
});
