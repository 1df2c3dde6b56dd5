import type { Probe } from '../../probe/types';

/** Which evaluation and which light the reader is looking at, by their places in the probe's lists. */
export interface Focus {
  evaluation: number;
  light: number;
}

const choose = (chosen: number | undefined, sizes: number[]): number =>
  chosen !== undefined && chosen < sizes.length ? chosen : sizes.indexOf(Math.max(...sizes));

/** Until the reader chooses, it is the vertex and the light that count the most. */
export function focusOf({ evaluations, lights }: Probe, chosen: Partial<Focus>): Focus {
  const brightness = lights.map(({ diffuse, specular }) =>
    [...diffuse, ...specular].reduce((sum, value) => sum + value),
  );
  return {
    evaluation: choose(
      chosen.evaluation,
      evaluations.map(({ weight }) => weight),
    ),
    light: choose(chosen.light, brightness),
  };
}
