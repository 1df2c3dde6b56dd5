import { prepare, type PreparedMesh } from '../geometry/prepare';
import { cornersOf } from '../geometry/triangles';
import type { Vec3 } from '../math/vec3';
import { resolveMaterial, type ResolvedMaterial } from '../scene/resolve';
import { SLOTS, type Slot } from '../scene/textures';
import type { CompleteObject, CompleteScene } from '../scene/types';
import type { Need } from './assets';
import { needMap, type LoadedMap, type MapOptions } from './maps';
import { placementOf, placePoint, type Placement } from './placement';

/** A material with the pixels of its textures. */
export interface Surface extends ResolvedMaterial {
  maps: Partial<Record<Slot, LoadedMap>>;
}

export type Side = 'front' | 'back';

/** One mesh with its materials, placed in the world. */
export interface Part extends Placement, Record<Side, Surface> {
  object: CompleteObject;
  mesh: PreparedMesh;
  /** The corners of the mesh's box, in the world. */
  corners: Vec3[];
}

/** A scene with its meshes built and its images loaded: what the renderer draws and the probe measures. */
export interface Stage {
  scene: CompleteScene;
  parts: Part[];
}

const partsByObject = new WeakMap<CompleteObject, Part[]>();

/** An object's parts, without their textures. */
function partsOf(object: CompleteObject): Part[] {
  let parts = partsByObject.get(object);
  if (!parts) {
    const mesh = prepare(object.geometry);
    const placement = placementOf(object);
    const front = { ...resolveMaterial(object.material), maps: {} };
    const back = object.backMaterial ? { ...resolveMaterial(object.backMaterial), maps: {} } : front;
    const corners = cornersOf(mesh.box).map((corner) => placePoint(placement, corner));
    parts = mesh.indices.length ? [{ ...placement, object, mesh, front, back, corners }] : [];
    partsByObject.set(object, parts);
  }
  return parts;
}

function withMaps(surface: Surface, need: Need, options: MapOptions): Surface {
  const slots = SLOTS.filter((slot) => surface[slot]);
  if (!slots.length) return surface;
  return {
    ...surface,
    maps: Object.fromEntries(slots.map((slot) => [slot, needMap(need, surface[slot]!, slot, options)])),
  };
}

/** The result is whole only once all that it needs has loaded. */
export function stageOf(scene: CompleteScene, need: Need, occasion?: number): Stage {
  const options = { srgb: scene.shading.gamma === 'srgb', occasion };
  const parts = scene.objects.flatMap(partsOf).map((part) => {
    const front = withMaps(part.front, need, options);
    const back = part.back === part.front ? front : withMaps(part.back, need, options);
    return front === part.front && back === part.back ? part : { ...part, front, back };
  });
  return { scene, parts };
}
