import { useMemo } from 'react';
import { clamp } from '../../math/scalar';
import { valuesAt, type LineValue } from '../../marking/pictures';
import type { Answer } from '../../marking/types';
import { probeScene } from '../../probe/probeScene';
import type { Probe } from '../../probe/types';
import type { Spot } from '../../stage/view';
import type { Frame } from './painter';
import { useJob } from './useJob';

/** One pixel, in the learner's code and in the target. */
export interface Reading {
  x: number;
  y: number;
  /** The code that `values` are of. */
  answer?: Answer;
  values: LineValue[];
  /** Null on the background. */
  probe: Probe | null;
  colors: Record<'yours' | 'target', number[]>;
}

async function read({ frame, spot }: { frame: Frame; spot: Spot }): Promise<Reading> {
  const { scene, drawn: answer } = frame;
  const { width, height } = frame.target;
  const x = clamp(Math.floor(spot.x * width), 0, width - 1);
  const y = clamp(Math.floor(spot.y * height), 0, height - 1);
  const pixel = { x, y, width, height };
  const at = 4 * (y * width + x);
  const colorOf = ({ data }: ImageData): number[] => [...data.subarray(at, at + 3)].map((level) => level / 255);
  return {
    x,
    y,
    answer,
    values: answer ? await valuesAt(answer, scene, pixel) : [],
    probe: await probeScene(scene, pixel),
    colors: { yours: colorOf(frame.yours), target: colorOf(frame.target) },
  };
}

/** Reads a spot of a frame. With no frame, the last reading stays. */
export function useReading(
  frame: Frame | undefined,
  spot: Spot | undefined,
): { value?: Reading; error?: Error; isBusy: boolean } {
  const input = useMemo(() => frame && spot && { frame, spot }, [frame, spot]);
  const outcome = useJob(input, read);
  return { ...outcome, isBusy: input !== undefined && outcome?.input !== input };
}
