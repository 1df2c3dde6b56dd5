/** How strengths become lengths. */
export interface Scale {
  /** From 0, at the lit point or the axis, to 1 at the plot's edge. */
  share(strength: number): number;
  /** The strengths that have a grid line. */
  ticks: number[];
  /** From 0 to 1, as the classical highlights are. Its rings need no numbers. */
  isPlain: boolean;
}

const DECADES = 4;

/** The smallest round scale that holds this strength. */
export function scaleFor(strongest: number, isLog: boolean): Scale {
  // A peak of 1 may be a rounding error above it, and one a little below it should not move the scale.
  const most = strongest > 0.1 || !strongest ? Math.max(strongest * (1 - 1e-6), 1) : strongest;
  const decade = 10 ** Math.ceil(Math.log10(most));
  if (isLog) {
    return {
      share: (strength) => (strength > 0 ? Math.max(0, 1 + Math.log10(strength / decade) / DECADES) : 0),
      ticks: Array.from({ length: DECADES }, (_, k) => decade / 10 ** (DECADES - 1 - k)),
      isPlain: false,
    };
  }
  const peak = decade * [0.15, 0.2, 0.3, 0.4, 0.6, 0.8, 1].find((step) => decade * step >= most * (1 - 1e-9))!;
  return { share: (strength) => strength / peak, ticks: [0, peak / 2, peak], isPlain: peak === 1 };
}
