import type { Material, Scene, SceneObject, TextureOptions, Vec3 } from '../../index';

// Scenes of several objects or maps. Stories and tests use them too.

/** A base that lets a map's own colours through. */
export const china: Material = { diffuse: [0.95, 0.95, 0.95], specular: [0.45, 0.45, 0.45], shininess: 70 };

/** A pattern's three maps, lined up. */
export function surfaceOf(source: 'bricks' | 'tiles', repeat: TextureOptions['repeat'] = 1): Material {
  const texture = { source, repeat };
  return { ...china, specular: [0.8, 0.8, 0.8], map: texture, normalMap: texture, specularMap: texture };
}

/** An evenly lit checker floor that runs to the horizon. */
export const recedingFloor = (filters: Partial<TextureOptions>): Scene => ({
  objects: [
    {
      geometry: 'plane',
      scale: 60,
      material: { diffuse: 'white', specular: 'black', map: { source: 'checker', repeat: 30, ...filters } },
    },
  ],
  lights: [],
  ambient: [0.95, 0.95, 0.95],
  camera: { position: [0, 1.6, 40], target: [-1.2, 0, 33], fov: 40 },
});

/** A glass teapot with a ball inside and a ring behind. */
export const glassScene: Scene = {
  objects: [
    { material: { diffuse: '#4fb6d8', specular: 'white', shininess: 120, opacity: 0.38 }, scale: 1.1 },
    { geometry: 'sphere', material: 'ruby', scale: 0.45, position: [0, -0.25, 0] },
    { geometry: 'torus', material: 'gold', scale: 0.6, position: [1.1, 0.5, -2], rotation: [70, 0, 20] },
  ],
};

const matte = (diffuse: Material['diffuse']): Material => ({ diffuse, specular: 'black' });
const plaster = matte([0.76, 0.75, 0.72]);

/** A still life on a wide floor. */
export const stillLife = (lights: Scene['lights'], shading?: Scene['shading']): Scene => ({
  objects: [
    { id: 'teapot', rotation: [0, -25, 0], position: [-0.3, 0, 0] },
    { id: 'ball', geometry: 'sphere', material: 'ruby', scale: 0.42, position: [1.5, -0.33, 1.3] },
    { id: 'floor', geometry: 'plane', material: matte([0.68, 0.68, 0.7]), scale: 40, position: [0, -0.75, 0] },
  ],
  lights,
  ambient: [0.2, 0.21, 0.25],
  camera: { position: [0, 3.6, 6.4], target: [0, 0, 0] },
  shading: { shadows: true, ...shading },
});

const wall = (id: string, position: Vec3, rotation: Vec3, material = plaster): SceneObject => ({
  id,
  geometry: 'plane',
  position,
  rotation,
  material,
});

/** A room after the box of Goral, Torrance, Greenberg and Battaile (Cornell, 1984). */
export const room: SceneObject[] = [
  wall('floor', [0, -1, 0], [0, 0, 0]),
  wall('ceiling', [0, 1, 0], [180, 0, 0]),
  wall('back', [0, 0, -1], [90, 0, 0]),
  wall('left', [-1, 0, 0], [0, 0, -90], matte([0.75, 0.08, 0.06])),
  wall('right', [1, 0, 0], [0, 0, 90], matte([0.12, 0.6, 0.14])),
];

export const cornellBox: Scene = {
  objects: [
    {
      id: 'tall',
      geometry: 'cube',
      material: plaster,
      scale: [0.4, 0.8, 0.4],
      position: [-0.38, -0.4, -0.3],
      rotation: [0, 18, 0],
    },
    {
      id: 'short',
      geometry: 'cube',
      material: plaster,
      scale: 0.4,
      position: [0.36, -0.7, 0.35],
      rotation: [0, -17, 0],
    },
    ...room,
  ],
  lights: [
    {
      id: 'lamp',
      type: 'area',
      position: [0, 0.98, 0.35],
      direction: [0, -1, 0],
      width: 0.5,
      height: 0.5,
      intensity: 0.7,
    },
  ],
  ambient: 'black',
  camera: { position: [0, 0, 3.9], target: [0, 0, 0], fov: 38 },
  shading: { illumination: 'global', shadows: true },
};

/** A ball that floats under a rectangle of light. */
export const penumbraScene: Scene = {
  objects: [
    { geometry: { type: 'sphere', segments: 40 }, material: 'turquoise', scale: 0.5, position: [0, 0.3, 0] },
    { geometry: 'plane', material: matte([0.8, 0.8, 0.8]), scale: 40, position: [0, -0.75, 0] },
  ],
  lights: [{ id: 'panel', type: 'area', position: [0, 2.1, 0], direction: [0, -1, 0], width: 1.2, height: 1.2 }],
  ambient: [0.16, 0.16, 0.2],
  camera: { position: [0, 3.6, 6.4], target: [0, 0.5, 0] },
  shading: { shadows: true },
};
