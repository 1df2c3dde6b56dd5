import { checkColor, checkLights } from '../../scene/check';
import { noSuch } from '../../scene/messages';
import { withinCastingLimit } from '../../scene/shadows';
import type { Color, CompleteLight } from '../../scene/types';
import type { Binding } from '../state/useControl';

/** The lights on show. */
export interface LightsView {
  lights: readonly CompleteLight[];
  /** How many there are in all. */
  total: number;
  error?: string;
}

const checkList = (input: unknown): readonly CompleteLight[] => checkLights(input);
const checkAmbient = (input: unknown): Color => checkColor(input, 'ambient');

/** Edits the whole list, and shows either all of it or the light with this id. */
export const lightsBinding = (id: string | undefined): Binding<readonly CompleteLight[], LightsView> => ({
  check: checkList,
  read: (scene) => scene.lights,
  write: (scene, lights) => withinCastingLimit({ ...scene, lights }),
  show(all) {
    const lights = id === undefined ? all : all.filter((light) => light.id === id);
    if (id === undefined || lights.length > 0) return { lights, total: all.length };
    const ids = all.map((light) => light.id);
    return { lights, total: all.length, error: noSuch('light', 'light', id, ids) };
  },
});

/** A controller that hides the scene's ambient light does not re-render for it. */
export const ambientBinding = (visible: boolean): Binding<Color, Color | undefined> => ({
  check: checkAmbient,
  read: (scene) => scene.ambient,
  write: (scene, ambient) => ({ ...scene, ambient }),
  show: (ambient) => (visible ? ambient : undefined),
});
