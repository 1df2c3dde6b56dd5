import type { LightingCanvasLabels } from '../LightingCanvas/labels';

/** Everything that a `ShadingCompare` shows or says in words. Words in braces are filled in. */
export interface ShadingCompareLabels extends LightingCanvasLabels {
  title: string;
  divider: string;
  /** The divider's value, for screen readers. It has `{left}`, `{right}` and `{percent}`. */
  position: string;
  mode: string;
  split: string;
  difference: string;
  /** The difference picture, for screen readers. It has `{left}`, `{right}` and `{gain}`. */
  differencePicture: string;
  gain: string;
  /** The rest name a side that has no `label`. */
  left: string;
  right: string;
  flat: string;
  gouraud: string;
  perPixel: string;
  lambert: string;
  phong: string;
  blinn: string;
  toon: string;
}

export type Words = Omit<ShadingCompareLabels, keyof LightingCanvasLabels>;

export const LABELS: Words = {
  title: 'Shading comparison',
  divider: 'Divider',
  position: '{percent}% {left}, the rest {right}',
  mode: 'View',
  split: 'Split',
  difference: 'Difference',
  differencePicture: 'The difference between {left} and {right}, times {gain}. It is black where they agree.',
  gain: 'Gain',
  left: 'Left',
  right: 'Right',
  flat: 'Flat',
  gouraud: 'Gouraud',
  perPixel: 'Per pixel',
  lambert: 'Lambert',
  phong: 'Phong',
  blinn: 'Blinn',
  toon: 'Toon',
};
