import { checkMaterial } from '../../scene/check';
import { DEFAULT_PRESET } from '../../scene/defaults';
import type { CompleteObject, CompleteScene, Material, PresetName } from '../../scene/types';
import { noSuch } from '../fields/choices';
import type { Binding } from '../state/useControl';

const check = (input: unknown): PresetName | Material => checkMaterial(input);

/** Ties a picker to one side of the object with this id, or of the first object. */
export function materialBinding(id: string | undefined, back: boolean): Binding<PresetName | Material> {
  const find = ({ objects }: CompleteScene): CompleteObject | undefined =>
    id === undefined ? objects[0] : objects.find((object) => object.id === id);
  return {
    check,
    show: (material) => material,
    read(scene) {
      const object = find(scene);
      return (back ? object?.backMaterial : undefined) ?? object?.material ?? DEFAULT_PRESET;
    },
    write(scene, material) {
      const target = find(scene);
      const patch = back ? { backMaterial: material } : { material };
      return {
        ...scene,
        objects: scene.objects.map((object) => (object === target ? { ...object, ...patch } : object)),
      };
    },
    fault(scene) {
      if (find(scene)) return undefined;
      if (id === undefined) return 'objects: the scene has none, so there is no material to edit; add an object.';
      const ids = scene.objects.map((object) => object.id);
      return noSuch('object', 'object', id, ids);
    },
  };
}
