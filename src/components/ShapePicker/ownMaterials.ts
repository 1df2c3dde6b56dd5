import type { SceneObject } from '../../scene/types';
import { objectTarget } from '../state/objectTarget';
import type { SceneState, SceneStore } from '../state/store';

type Materials = Pick<SceneObject, 'material' | 'backMaterial'>;

/** By object id. They belong to the provider, so they outlast a picker and every picker sees them. */
const setAside = new WeakMap<SceneStore, Map<string, Materials>>();

export interface OwnMaterials {
  /** Whether a model's own materials show; undefined if the object has no other to offer. */
  state(of: SceneState): boolean | undefined;
  /** An object's materials hide its model's, so they are set aside, or else given back. */
  show(own: boolean): void;
}

export function ownMaterials(store: SceneStore | undefined, id: string | undefined): OwnMaterials {
  if (!store) return { state: () => undefined, show() {} };
  const kept = setAside.get(store) ?? new Map<string, Materials>();
  setAside.set(store, kept);
  const { find, patch } = objectTarget(id, 'shape');
  return {
    state({ scene }) {
      const object = find(scene);
      if (typeof object?.geometry !== 'object' || object.geometry.type !== 'model') return undefined;
      return object.material ? false : kept.has(object.id) || undefined;
    },
    show(own) {
      store.set((scene) => {
        const object = find(scene);
        if (!object) return scene;
        const { material, backMaterial } = object;
        if (own) {
          if (!material) return scene;
          kept.set(object.id, { material, backMaterial });
          return patch(scene, { material: undefined, backMaterial: undefined });
        }
        const old = kept.get(object.id);
        kept.delete(object.id);
        // A material chosen since then wins.
        return old && !material ? patch(scene, { ...old, backMaterial: backMaterial ?? old.backMaterial }) : scene;
      });
    },
  };
}
