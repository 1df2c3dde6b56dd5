import { attenuate } from '../../lighting/incidence';
import { noSuch } from '../../scene/messages';
import type { Attenuation, CompleteLight, CompleteScene } from '../../scene/types';
import { plot, type Graph } from '../diagram/Axes';
import { brief, type Point } from '../diagram/shapes';

export type Falloff = Required<Attenuation>;

export const INVERSE_SQUARE: Falloff = { constant: 0, linear: 0, quadratic: 1 };
const NONE: Falloff = { constant: 1, linear: 0, quadratic: 0 };

const falloffOf = (light: CompleteLight): Falloff => (light.type === 'directional' ? NONE : light.attenuation);

/** Of the light with this id; else of the first that fades, or failing that the first that could. */
export function findFalloff({ lights }: CompleteScene, id: string | undefined): { falloff?: Falloff; error?: string } {
  const placed = lights.filter((light) => light.type !== 'directional');
  const fading = placed.find(({ attenuation }) => attenuation.linear || attenuation.quadratic);
  const light = id === undefined ? (fading ?? placed[0] ?? lights[0]) : lights.find((one) => one.id === id);
  if (light) return { falloff: falloffOf(light) };
  if (id === undefined) return { error: 'lights: the scene has none, so there is no falloff to plot; add a light.' };
  const ids = lights.map((one) => one.id);
  return { error: noSuch('light', 'light', id, ids) };
}

/** The least of 1, 2 and 5 times a power of ten that reaches `value`. */
export function roundUp(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 2, 5].find((factor) => factor * decade >= value * (1 - 1e-9)) ?? 10);
}

/** A light with no constant term is infinite at 0, so the scale follows its strength a little way out. */
export function graphOf(falloff: Falloff, range: number): Graph {
  const peak = roundUp(Math.max(1, attenuate(falloff, range / 10)));
  return { left: 30, right: 304, top: 46, bottom: 166, from: 0, to: range, peak };
}

export function ticksOf(range: number): number[] {
  const step = roundUp(range / 6);
  return Array.from({ length: Math.floor(range / step + 1e-9) + 1 }, (_, i) => i * step);
}

/** Curves run this far past the top grid line, to show that they go on. */
export const HEADROOM = 1.12;

/** The part of a curve that is inside the graph. */
export function curveOf(falloff: Falloff, graph: Graph): Point[] {
  const { constant, linear, quadratic } = falloff;
  const ceiling = HEADROOM * graph.peak;
  // The root of quadratic·d² + linear·d = excess, in the form that holds when quadratic is 0.
  const excess = 1 / ceiling - constant;
  const start = excess > 0 ? (2 * excess) / (linear + Math.sqrt(linear ** 2 + 4 * quadratic * excess)) : 0;
  return Array.from({ length: 121 }, (_, i) => {
    const d = start + (graph.to - start) * (i / 120) ** 2;
    return plot(graph, d, attenuate(falloff, d));
  });
}

/** The terms of the denominator that are not 0, each as a coefficient and a power of d. */
export const termsOf = ({ constant, linear, quadratic }: Falloff): [coefficient: string, power: number][] =>
  [constant, linear, quadratic].flatMap((k, power) => (k ? [[k === 1 && power ? '' : brief(k), power]] : []));

export function strengthAt(falloff: Falloff, distance: number): string {
  const strength = attenuate(falloff, distance);
  if (!falloff.constant && !distance) return '∞';
  return strength >= 0.01 && strength < 10 ? strength.toFixed(3) : brief(strength);
}
