import { useCallback } from 'react';
import { hasLateModel } from '../../scene/resolve';
import type { CompleteObject, CompleteScene, Material, PresetName } from '../../scene/types';
import type { Need } from '../../stage/assets';
import { placementOf } from '../../stage/placement';
import { withModel } from '../../stage/stage';
import { useLoaded, type Loaded } from './useLoaded';

const SIDES = ['material', 'backMaterial'] as const;

const isLate = (material?: PresetName | Material): material is Material =>
  typeof material === 'object' && hasLateModel(material);

export const hasLateModels = ({ objects }: CompleteScene): boolean =>
  objects.some((object) => SIDES.some((side) => isLate(object[side])));

function objectWithModels(object: CompleteObject, need: Need): CompleteObject {
  const loaded = { ...object };
  for (const side of SIDES) {
    const material = object[side];
    if (isLate(material)) loaded[side] = withModel(material, need, placementOf(object));
  }
  return loaded;
}

/** The scene with the code of each material's model. It is whole only once all of that has loaded. */
export const sceneWithModels = (scene: CompleteScene, need: Need): CompleteScene => ({
  ...scene,
  objects: scene.objects.map((object) => objectWithModels(object, need)),
});

/** The same, as a hook. A scene that needs nothing is there at once, on a server too. */
export function useModels(scene: CompleteScene, isWanted: boolean): Loaded<CompleteScene | undefined> {
  const late = isWanted && hasLateModels(scene) ? scene : undefined;
  const loaded = useLoaded(useCallback((need: Need) => late && sceneWithModels(late, need), [late]));
  return late ? loaded : { loading: false, value: scene };
}
