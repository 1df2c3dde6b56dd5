import { noSuch } from '../../scene/messages';
import type { CompleteObject, CompleteScene, Scene, SceneObject } from '../../scene/types';

/** What a binding needs to reach one object of a scene. */
export interface ObjectTarget {
  find(scene: CompleteScene): CompleteObject | undefined;
  patch(scene: CompleteScene, changes: SceneObject): Scene;
  fault(scene: CompleteScene): string | undefined;
}

/** The object with this id, or the first object. `part` names what the widget wants of it. */
export function objectTarget(id: string | undefined, part: string): ObjectTarget {
  const find = ({ objects }: CompleteScene): CompleteObject | undefined =>
    id === undefined ? objects[0] : objects.find((object) => object.id === id);
  return {
    find,
    patch(scene, changes) {
      const target = find(scene);
      return { ...scene, objects: scene.objects.map((one) => (one === target ? { ...one, ...changes } : one)) };
    },
    fault(scene) {
      if (find(scene)) return undefined;
      if (id === undefined) return `objects: the scene has none, so there is no ${part} to edit; add an object.`;
      const ids = scene.objects.map((object) => object.id);
      return noSuch('object', 'object', id, ids);
    },
  };
}
