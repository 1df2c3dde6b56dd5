import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test, vi } from 'vitest';
import { LightController } from 'react-lighting-widgets';

function setup(field, extra = {}) {
  const onChange = vi.fn();
  const onChangeEnd = vi.fn();
  const lights = [{ id: 'a', type: 'spot', position: [1.23456789, 2, 3], direction: [0, -1, 0], ...extra }];
  render(<LightController light="a" fields={[field]} defaultValue={lights} {...{ onChange, onChangeEnd }} />);
  return { onChange, onChangeEnd, last: () => onChange.mock.lastCall[0][0] };
}

const box = (name) => screen.getByRole('textbox', { name });

describe('a number field', () => {
  test('keeps unfinished text, and reports only numbers', async () => {
    const { onChange, onChangeEnd, last } = setup('position');
    const y = box('Position y value');
    await userEvent.clear(y);
    await userEvent.type(y, '−');
    expect(onChange).not.toHaveBeenCalled();
    await userEvent.type(y, '0,');
    expect(y).toHaveValue('−0,');
    await userEvent.type(y, '5');
    expect(last().position).toEqual([1.23456789, -0.5, 3]);
    expect(onChangeEnd).not.toHaveBeenCalled();
    await userEvent.tab();
    expect(y).toHaveValue('-0.5');
    expect(onChangeEnd).toHaveBeenCalledOnce();
  });

  test('left empty or only visited, changes nothing', async () => {
    const { onChange, onChangeEnd } = setup('position');
    await userEvent.clear(box('Position y value'));
    await userEvent.click(box('Position x value'));
    await userEvent.keyboard('{Enter}{Tab}');
    expect(box('Position y value')).toHaveValue('2');
    expect(onChange).not.toHaveBeenCalled();
    expect(onChangeEnd).not.toHaveBeenCalled();
  });

  test('steps with the arrow keys, once a held key', async () => {
    const { onChangeEnd, last } = setup('position');
    await userEvent.type(box('Position y value'), '{ArrowUp>3/}');
    expect(last().position[1]).toBe(2.3);
    expect(onChangeEnd).toHaveBeenCalledOnce();
    await userEvent.keyboard('{Shift>}{ArrowDown}');
    expect(last().position[1]).toBe(1.3);
  });

  test('Escape brings back every digit', async () => {
    const { last } = setup('position');
    await userEvent.type(box('Position x value'), '9{Escape}');
    expect(last().position[0]).toBe(1.23456789);
  });

  test('marks a number out of range, and takes the nearest on Enter', async () => {
    const { last } = setup('cutoff');
    await userEvent.type(box('Cone angle value'), '0');
    expect(box('Cone angle value')).toBeInvalid();
    await userEvent.keyboard('{Enter}');
    expect(last().cutoff).toBe(180);
  });
});

describe('a slider', () => {
  test('ends once a drag', () => {
    const { onChange, onChangeEnd } = setup('intensity');
    const slider = screen.getByRole('slider');
    fireEvent.pointerDown(slider);
    for (const value of [1.5, 2]) fireEvent.input(slider, { target: { value } });
    expect(onChangeEnd).not.toHaveBeenCalled();
    fireEvent.pointerUp(slider);
    fireEvent.change(slider);
    fireEvent.blur(slider);
    expect(onChange).toHaveBeenCalledTimes(2);
    expect(onChangeEnd).toHaveBeenCalledExactlyOnceWith([expect.objectContaining({ intensity: 2 })]);
  });

  test('ends when a screen reader moves it', () => {
    const { onChangeEnd } = setup('intensity');
    fireEvent.input(screen.getByRole('slider'), { target: { value: 2 } });
    fireEvent.change(screen.getByRole('slider'));
    expect(onChangeEnd).toHaveBeenCalledOnce();
  });

  test('speaks a value beyond its track, and leaves it alone', () => {
    const { onChange } = setup('intensity', { intensity: 50 });
    expect(screen.getByRole('slider')).toHaveAttribute('aria-valuetext', '50');
    fireEvent.blur(screen.getByRole('slider'));
    expect(onChange).not.toHaveBeenCalled();
  });
});

test('a colour well ends when its dialog closes', () => {
  const { onChangeEnd, last } = setup('color');
  const well = screen.getByLabelText('Colour');
  for (const value of ['#ff0000', '#0000ff']) fireEvent.input(well, { target: { value } });
  expect(onChangeEnd).not.toHaveBeenCalled();
  fireEvent.change(well);
  expect(last().color).toEqual([0, 0, 1]);
  expect(onChangeEnd).toHaveBeenCalledOnce();
});
