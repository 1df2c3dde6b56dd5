import { addScaled, each, scale, ZERO } from '../math/vec3';
import { toRgb } from '../scene/color';
import { depthOf, project, type View } from '../stage/view';
import { explainSurface } from './explain';
import { seenBy } from './holes';
import { firstHit, rayThrough, type Hit, type ProbeStage } from './rays';
import type { AskGpu, Probe } from './types';

/** Deeper layers, or the last thousandth of the light, cannot change a pixel's byte. */
export const MAX_LAYERS = 64;
export const FAINTEST = 1e-3;

/** The next layer lies at least this many times as deep, so that rounding does not find the same one again. */
export const BEYOND = 1 + 1e-7;

/** Explains a surface point, and blends it over whatever the eye sees through it. */
export function explainPixel(stage: ProbeStage, view: View, height: number, hit: Hit, ask?: AskGpu): Probe {
  const probe = explainSurface(stage, view, height, hit, ask);
  if (probe.opacity === 1) return probe;

  const ray = rayThrough(view, project(view, probe.position));
  let [light, through] = [ZERO, 1];
  for (let depth = depthOf(view, probe.position), layers = 0; through > FAINTEST && layers < MAX_LAYERS; layers++) {
    const next = firstHit(stage, stage.parts, ray, seenBy({ view, height }), depth * BEYOND);
    if (!next) break;
    const { color, opacity } = explainSurface(stage, view, height, next, ask);
    light = addScaled(light, color, through * opacity);
    through *= 1 - opacity;
    depth = next.t;
  }

  // Over a transparent background a pixel's colour is that of the surfaces alone, and its alpha says how much they cover.
  const { background } = stage.scene;
  const clear = background === 'transparent';
  const behind = clear
    ? light
    : addScaled(
        light,
        each(toRgb(background), (value) => Math.min(value, 1)),
        through,
      );
  const alpha = clear ? 1 - (1 - probe.opacity) * through : 1;
  const color = scale(addScaled(scale(probe.color, probe.opacity), behind, 1 - probe.opacity), alpha && 1 / alpha);
  return { ...probe, color, behind };
}
