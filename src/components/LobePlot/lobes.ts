import { halfWidth, highlightInPlane } from '../../lighting/planar';
import { ONE, ZERO } from '../../math/vec3';
import { USUAL } from '../../reflection';
import { reflectionOf } from '../../scene/resolve';
import type { Scale } from './scale';
import { CLASSICS, type Subject } from './subjects';

export interface Lobe {
  subject: Subject;
  /** Undefined if it never falls to half. */
  halfWidth?: number;
  /** The eye's angle from the normal and the strength there, from horizon to horizon. */
  samples: [eye: number, strength: number][];
}

/** A plain Phong or Blinn highlight, which needs nothing to load. */
export const isClassic = ({ model, highlight }: Subject): boolean =>
  typeof model === 'string' && model in CLASSICS && highlight.diffuse === ZERO && highlight.specular === ONE;

/** Every degree, and these angles too, in order. */
export const eyesWith = (extra: number[]): number[] =>
  [...Array.from({ length: 181 }, (_, i) => i - 90), ...extra]
    .filter((eye) => Math.abs(eye) <= 90)
    .sort((a, b) => a - b);

/** It is sampled more finely round the peak, which may be far narrower than a degree. */
export function classicLobe(subject: Subject, incidence: number): Lobe {
  const { shininess } = subject.material;
  const white = { model: subject.model, diffuse: ONE, specular: ONE, shininess };
  const { model, inputs } = reflectionOf(white, USUAL);
  const width = halfWidth(model, inputs);
  const fine = Array.from({ length: 97 }, (_, i) => incidence + (width * (i - 48)) / 16);
  const samples = eyesWith([...fine, incidence - 90]).map((eye): [number, number] => [
    eye,
    highlightInPlane(model, inputs, incidence, eye),
  ]);
  return { subject, halfWidth: shininess ? width : undefined, samples };
}

/** What both plots of the plane of incidence draw. */
export interface LobeFigure {
  lobes: Lobe[];
  scale: Scale;
  incidence: number;
  /** Phong's model gives nothing to an eye left of this angle. */
  cutoff?: number;
  description: string;
}
