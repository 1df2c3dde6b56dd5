import { useRef, type ReactElement } from 'react';
import { useCommitEffect } from '../shared/useCommitEffect';
import { NO_FORM, useFieldScope } from './context';
import { formatNumber, type Track } from './numbers';
import { useCommit } from './useCommit';
import { useSwipeGuard } from './useSwipeGuard';

interface RangeProps {
  /** The accessible name. */
  label: string;
  value: number;
  onChange(value: number): void;
  track: Track;
  unit?: string;
}

/** A bare slider. A value beyond the track pins the thumb at its end, and stays as it is. */
export function Range({ label, value, onChange, track, unit = '' }: RangeProps): ReactElement {
  const { end } = useFieldScope();
  const held = useRef(false);
  // A screen reader moves the thumb with neither key nor pointer.
  const ref = useCommit(() => held.current || end());
  const guard = useSwipeGuard(onChange);
  const { min, max, step } = track;
  const position = track.toPosition(value);

  // The track is filled from zero to the thumb. A `style` attribute in server HTML would break a strict CSP.
  useCommitEffect(() => {
    const share = (at: number): string => String((at - min) / (max - min));
    const zero = track.toPosition(0);
    ref.current?.style.setProperty('--_lw-from', share(Math.min(zero, position)));
    ref.current?.style.setProperty('--_lw-to', share(Math.max(zero, position)));
  });

  function hold(): void {
    held.current = true;
  }

  function release(): void {
    held.current = false;
    end();
  }

  return (
    <input
      {...NO_FORM}
      {...{ ref, min, max, step }}
      {...guard.handlers}
      type="range"
      className="lw-range"
      aria-label={label}
      aria-valuetext={formatNumber(value) + unit}
      value={position}
      onChange={({ target }) => guard.change(track.toValue(Number(target.value)))}
      onPointerDown={hold}
      onKeyDown={hold}
      onPointerUp={release}
      onPointerCancel={release}
      onKeyUp={release}
      onBlur={release}
    />
  );
}
