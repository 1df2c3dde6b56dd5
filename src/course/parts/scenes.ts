import type { Light, Material, Scene, SceneObject } from '../../index';

export const lamp = { id: 'lamp', type: 'point', position: [-1.5, 1.5, 2.6] } satisfies Light;
export const clay: Material = { diffuse: [0.85, 0.45, 0.3], specular: 'black' };
export const glaze: Material = { diffuse: [0.12, 0.35, 0.7], specular: [0.75, 0.75, 0.75], shininess: 30 };

/** One ball under one white lamp, seen from straight ahead. */
export const ball = (material: SceneObject['material'], more?: SceneObject): Scene => ({
  objects: [{ geometry: 'sphere', material, scale: 1.3, ...more }],
  lights: [lamp],
  ambient: [0.2, 0.2, 0.2],
  camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
});

/** A pale floor seen from above, to show where light lands. */
export const floor = (lights: Light[]): Scene => ({
  objects: [
    { geometry: { type: 'sphere', segments: 32 }, material: clay, scale: 0.45, position: [0.8, 0.45, 0.3] },
    { geometry: 'plane', material: { diffuse: [0.85, 0.85, 0.85], specular: 'black' }, scale: 2.2 },
  ],
  lights,
  ambient: [0.1, 0.1, 0.12],
  camera: { position: [0, 4.4, 6.4], target: [0, 0.1, 0.2] },
});
