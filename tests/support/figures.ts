import { renderScene } from 'react-lighting-widgets';

export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const WHITE = [255, 255, 255, 255];

/** Raw pixels from rows of RGBA texels, top row first. */
export const pixels = (...rows) => ({ width: rows[0].length, height: rows.length, data: rows.flat(2) });

/** A material that shows its map as it is. */
export const glow = (extra) => ({ emission: 'white', diffuse: 'black', specular: 'black', ...extra });

/** The built-in plane, stood up to fill an orthographic picture exactly. */
export const wall = (material, object, scene) => ({
  objects: [{ geometry: 'plane', rotation: [90, 0, 0], material, ...object }],
  lights: [],
  ambient: 'black',
  background: 'black',
  camera: { position: [0, 0, 1], target: [0, 0, 0], fov: 90, projection: 'orthographic' },
  ...scene,
});

export const draw = (scene, size = 16) => renderScene(scene, { width: size, height: size, antialias: false });
