// The one scene that every contestant draws.

export const SIZE = { width: 640, height: 480 };
export const SEGMENTS = 64;
export const CAMERA = { position: [0, 0, 3.6], fov: 40 };
export const DIFFUSE = [0.8, 0.3, 0.2];
export const SPECULAR = [0.5, 0.5, 0.5];
export const SHININESS = 30;
export const AMBIENT = 0.1;

/** Coloured point lights on a ring, turned a little further in each frame. */
export const lightsAt = (count, frame) =>
  Array.from({ length: count }, (_, i) => {
    const angle = 0.05 * frame + (2 * Math.PI * i) / count;
    return {
      position: [3 * Math.cos(angle), 3 * Math.sin(angle), 3],
      color: [1, 1 - (i % 2) / 4, 1 - (i % 3) / 4],
      intensity: 1 / count,
    };
  });

export const sceneOf = (lights, geometry = { type: 'sphere', segments: SEGMENTS }) => ({
  objects: [{ geometry, material: { diffuse: DIFFUSE, specular: SPECULAR, shininess: SHININESS } }],
  lights: lights.map((light) => ({ type: 'point', ...light })),
  ambient: [AMBIENT, AMBIENT, AMBIENT],
  background: [0, 0, 0],
  camera: { ...CAMERA, target: [0, 0, 0] },
});

/** Waits for the GPU. `gl.finish` does not, in Chromium, but reading a pixel must. */
export const finish = (gl) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));

export async function timed(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}
