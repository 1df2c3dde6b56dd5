import type { LightingCanvasLabels } from '../LightingCanvas/labels';

/** Everything that a `TermBreakdown` shows or says in words. Words in braces are filled in. */
export interface TermBreakdownLabels extends LightingCanvasLabels {
  title: string;
  emission: string;
  ambient: string;
  diffuse: string;
  specular: string;
  result: string;
  /** A term's picture, for screen readers. It has `{name}`. */
  term: string;
  /** Shown under a scene whose pixels are not the plain sum of its terms. */
  inexact: string;
}

export const LABELS: Omit<TermBreakdownLabels, keyof LightingCanvasLabels> = {
  title: 'The terms of the lighting equation',
  emission: 'Emission',
  ambient: 'Ambient',
  diffuse: 'Diffuse',
  specular: 'Specular',
  result: 'Result',
  term: '{name}: the scene with this term alone.',
  inexact: 'With this scene’s settings, the result is not the plain sum of the pictures.',
};
