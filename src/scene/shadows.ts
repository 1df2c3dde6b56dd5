import { MAX_CASTING_LIGHTS } from './limits';
import type { CompleteLight, CompleteScene } from './types';

export const castsShadow = (light: CompleteLight): boolean => light.enabled && light.castShadow !== false;

/** A sun or a narrow spot. Wherever the objects are, one shadow map holds all that it lights. */
export const looksOneWay = (light: CompleteLight): boolean =>
  light.type === 'directional' || (light.type === 'spot' && light.cutoff < 60);

/** Opts the last lights out of shadows where there would be too many, so that a control's edit is always valid. */
export function withinCastingLimit(scene: CompleteScene): CompleteScene {
  const extra = scene.shading.shadows ? scene.lights.filter(castsShadow).slice(MAX_CASTING_LIGHTS) : [];
  if (!extra.length) return scene;
  return {
    ...scene,
    lights: scene.lights.map((light) => (extra.includes(light) ? { ...light, castShadow: false } : light)),
  };
}
