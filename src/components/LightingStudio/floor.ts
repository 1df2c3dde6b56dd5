import { prepareShape } from '../../geometry/prepare';
import { boxOf, cornersOf } from '../../geometry/box';
import type { CompleteObject, CompleteScene, Scene } from '../../scene/types';
import { placementOf, placePoint } from '../../stage/placement';

const ID = 'floor';

export const hasFloor = ({ objects }: CompleteScene): boolean => objects.some(({ id }) => id === ID);

function bottomOf(object: CompleteObject): number {
  const { geometry } = object;
  // A model is fitted to about the size of the sphere.
  const shape = typeof geometry === 'object' && geometry.type === 'model' ? 'sphere' : geometry;
  const box = typeof shape === 'object' && shape.type === 'mesh' ? boxOf(shape.positions) : prepareShape(shape).box;
  return Math.min(...cornersOf(box).map((corner) => placePoint(placementOf(object), corner)[1]));
}

/** Adds a floor for shadows to fall on, just under the lowest object, or takes it away. */
export function withFloor(scene: CompleteScene, wanted: boolean): Scene {
  const objects = scene.objects.filter(({ id }) => id !== ID);
  if (!wanted) return { ...scene, objects };
  const floor = {
    id: ID,
    geometry: { type: 'plane', segments: 24 },
    material: { diffuse: [0.42, 0.43, 0.47], specular: [0, 0, 0] },
    position: [0, (objects.length ? Math.min(...objects.map(bottomOf)) : 0) - 0.002, 0],
    scale: 6,
  } as const;
  return { ...scene, objects: [...objects, floor] };
}
