import { round } from '../../math/scalar';
import type { Track } from '../fields/numbers';

export interface Course {
  track: Track;
  /** Goes round, where others go back and forth. */
  circles: boolean;
  /** Stops only at the track's steps. */
  stepped: boolean;
  /** Seconds from end to end. */
  duration: number;
}

/** After a stall the sweep goes on from where it was, and does not leap. */
const LONGEST_FRAME = 0.25;

/** A parent that owns the value may be this many frames behind. */
const LAG = 8;

/** A function that gives each frame's value. It carries on from the current one if something else has moved that. */
export function startSweep(): (course: Course, current: number, seconds: number) => number {
  /** From 0 to 1 on the way out, and on to 2 on the way back. */
  let phase = 0;
  let recent: number[] = [];
  return ({ track, circles, stepped, duration }, current, seconds) => {
    const { min, max, step } = track;
    const now = track.toPosition(current);
    if (!recent.some((position) => Math.abs(position - now) <= step / 2)) {
      const share = (now - min) / (max - min);
      phase = phase > 1 ? 2 - share : share;
      recent = [now];
    }
    phase = (phase + Math.min(seconds, LONGEST_FRAME) / duration) % (circles ? 1 : 2);
    const grain = stepped ? step : step / 10;
    const along = (max - min) * (1 - Math.abs(1 - phase));
    const steps = Math.min(Math.round(along / grain), Math.floor((max - min) / grain + 1e-9));
    const value = track.toValue(round(min + steps * grain, 12));
    recent = [track.toPosition(value), ...recent.slice(0, LAG)];
    return value;
  };
}
