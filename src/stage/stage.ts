import { prepare, type PreparedMesh } from '../geometry/prepare';
import { cornersOf } from '../geometry/triangles';
import type { Vec3 } from '../math/vec3';
import { resolveMaterial, type ResolvedMaterial } from '../scene/resolve';
import type { CompleteObject, CompleteScene } from '../scene/types';
import { placementOf, placePoint, type Placement } from './placement';

/** One mesh with its materials, placed in the world. */
export interface Part extends Placement {
  object: CompleteObject;
  mesh: PreparedMesh;
  front: ResolvedMaterial;
  back: ResolvedMaterial;
  /** The corners of the mesh's box, in the world. */
  corners: Vec3[];
}

/** A scene with its meshes built: what the renderer draws and the probe measures. */
export interface Stage {
  scene: CompleteScene;
  parts: Part[];
}

const partsByObject = new WeakMap<CompleteObject, Part[]>();

function partsOf(object: CompleteObject): Part[] {
  let parts = partsByObject.get(object);
  if (!parts) {
    const mesh = prepare(object.geometry);
    const placement = placementOf(object);
    const front = resolveMaterial(object.material);
    const back = object.backMaterial ? resolveMaterial(object.backMaterial) : front;
    const corners = cornersOf(mesh.box).map((corner) => placePoint(placement, corner));
    parts = mesh.indices.length ? [{ ...placement, object, mesh, front, back, corners }] : [];
    partsByObject.set(object, parts);
  }
  return parts;
}

export const stageOf = (scene: CompleteScene): Stage => ({ scene, parts: scene.objects.flatMap(partsOf) });
