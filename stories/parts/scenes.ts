import type { Material, Scene, TextureOptions } from 'react-lighting-widgets';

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
