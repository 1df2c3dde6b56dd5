import { checkMaterial } from '../../scene/check';
import { DEFAULT_PRESET } from '../../scene/defaults';
import { noSuch } from '../../scene/messages';
import type { Material, PresetName } from '../../scene/types';
import { objectTarget } from '../state/objectTarget';
import type { Binding } from '../state/useControl';

/** The props that choose one of the provider's materials. */
export interface MaterialTargetProps {
  /** The id of the provider's object. Defaults to the first object. */
  object?: string;
  /** `'back'` chooses the object's `backMaterial`. */
  side?: 'front' | 'back';
}

const SIDES = ['front', 'back'];

export const sideFault = (side: string): string | undefined =>
  SIDES.includes(side) ? undefined : noSuch('side', 'side', side, SIDES);

const check = (input: unknown): PresetName | Material => checkMaterial(input);

/** Ties a widget to one side of the object with this id, or of the first object. */
export function materialBinding(id: string | undefined, back: boolean): Binding<PresetName | Material> {
  const { find, patch, fault } = objectTarget(id, 'material');
  return {
    check,
    fault,
    show: (material) => material,
    read(scene) {
      const object = find(scene);
      return (back ? object?.backMaterial : undefined) ?? object?.material ?? DEFAULT_PRESET;
    },
    write: (scene, material) => patch(scene, back ? { backMaterial: material } : { material }),
  };
}
