import { halfWidth, highlightInPlane } from '../../lighting/planar';
import { ONE } from '../../math/vec3';
import { reflectionOf } from '../../scene/resolve';

export const LOOKS = {
  phong: { symbol: 'r', line: 'solid', pair: ['r', 'v'] },
  blinn: { symbol: 'h', line: 'dashed', pair: ['n', 'h'] },
} as const;

type LobeModel = keyof typeof LOOKS;

export interface Lobe {
  model: LobeModel;
  shininess: number;
  halfWidth: number;
  /** The eye's angle from the normal and f there, from horizon to horizon. */
  samples: [eye: number, strength: number][];
}

/** Every degree, and more finely round the peak, which may be far narrower than one. */
export function lobeOf(model: LobeModel, shininess: number, incidence: number): Lobe {
  const { model: unit, inputs } = reflectionOf({ diffuse: ONE, specular: ONE, shininess }, { model, bands: 1 });
  const width = halfWidth(unit, inputs);
  const even = Array.from({ length: 181 }, (_, i) => i - 90);
  const fine = Array.from({ length: 97 }, (_, i) => incidence + (width * (i - 48)) / 16);
  const eyes = [...even, ...fine, incidence - 90].filter((eye) => Math.abs(eye) <= 90).sort((a, b) => a - b);
  const samples = eyes.map((eye): [number, number] => [eye, highlightInPlane(unit, inputs, incidence, eye)]);
  return { model, shininess, halfWidth: width, samples };
}

/** What both plots draw. */
export interface LobeFigure {
  lobes: Lobe[];
  incidence: number;
  /** Phong's model gives nothing to an eye left of this angle. */
  cutoff?: number;
  description: string;
}
