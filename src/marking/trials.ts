import { flatten } from '../geometry/faces';
import { prepareShape } from '../geometry/prepare';
import { gather } from '../geometry/triangles';
import { add, subtract, type Vec3 } from '../math/vec3';
import { finish } from '../math/work';
import { checkScene } from '../scene/check';
import { orbit } from '../stage/orbit';
import type { CompleteScene, Light, Mesh, SceneObject } from '../scene/types';
import type { Task } from './tasks';

// The scenes that an answer is tried on, each chosen so that some mistakes show.

/** No vertex is shared, so a shader can tell from its number which triangle it belongs to. */
function ball(segments: number, isFaceted = false): Mesh {
  const mesh = prepareShape({ type: 'sphere', segments });
  const { positions, indices } = mesh;
  const normals = isFaceted ? finish(flatten(mesh)).normals : gather(mesh.normals, 3, indices);
  return { type: 'mesh', positions: gather(positions, 3, indices), normals };
}

interface Trial extends Omit<SceneObject, 'material'> {
  /** These two are counted from the object. */
  eye: Vec3;
  lamp: Vec3;
  shininess: number;
  /** The spot's cutoff and exponent. */
  cone: [number, number];
}

/**
 * What is stretched has flat faces. On a curved surface it would matter whether a vertex shader normalises its normal,
 * and both ways are right.
 */
const trials = (): Trial[] => [
  // A coarse mesh, on which interpolation shortens the normal.
  { geometry: ball(6), rotation: [17, 23, 9], eye: [0.4, 0.9, 4], lamp: [1.1, 1.3, 2.1], shininess: 12, cone: [19, 3] },
  // Stretched, turned and moved.
  {
    geometry: ball(12, true),
    scale: [1.25, 0.55, 0.8],
    rotation: [31, 47, 58],
    position: [0.7, -0.5, 0.4],
    eye: [2.3, 1.7, 2.9],
    lamp: [0.3, 1.9, 1.7],
    shininess: 7,
    cone: [27, 0],
  },
  // The light behind, with a low exponent.
  {
    geometry: ball(16),
    rotation: [5, 11, 3],
    position: [-0.3, 0.2, 0.1],
    eye: [0.2, 0.3, 4],
    lamp: [1.7, 0.9, -1.3],
    shininess: 1.5,
    cone: [35, 1],
  },
  // A grazing eye and a near light, over a wide, flat face.
  {
    geometry: ball(5, true),
    scale: [1.5, 0.2, 1.5],
    rotation: [3, 19, 4],
    eye: [-1.1, 1.5, 3.6],
    lamp: [0.4, 0.9, -0.7],
    shininess: 4,
    cone: [41, 2],
  },
  // A small highlight, on an object that is enlarged and off to one side.
  {
    geometry: ball(20),
    scale: 1.12,
    rotation: [70, 13, 41],
    position: [1.4, 0.9, -1.6],
    eye: [-2.9, 0.8, -2.8],
    lamp: [-1.2, 1.8, -2.2],
    shininess: 45,
    cone: [14, 9],
  },
  // Normals that turn away from the eye at the outline, with the light far behind.
  {
    geometry: ball(4),
    rotation: [33, 8, 21],
    eye: [0.3, 0.2, 2.9],
    lamp: [1.9, 0.4, -5],
    shininess: 2.5,
    cone: [60, 0.5],
  },
  // A side light and an exponent below 1, so that even a hard-edged highlight shows when v is reversed.
  {
    geometry: ball(15),
    rotation: [52, 6, 14],
    eye: [0.1, 0.4, 4],
    lamp: [-3.1, 1, 0.8],
    shininess: 0.6,
    cone: [12, 1],
  },
  // A cutoff under one degree, which is also a wide cone's cosine, and its angle in radians.
  {
    geometry: ball(14),
    rotation: [9, 63, 27],
    eye: [1.2, -0.7, 3.7],
    lamp: [0.2, -0.5, 1.5],
    shininess: 9,
    cone: [0.55, 1],
  },
];

function sceneOf(
  { eye, lamp, shininess, cone: [cutoff, exponent], ...object }: Trial,
  i: number,
  { name }: Task,
): Parameters<typeof checkScene>[0] {
  const centre = object.position ?? [0, 0, 0];
  const fades = name === 'attenuation' || name === 'spot';
  const light = {
    position: add(centre, lamp),
    color: [0.95, 0.8, 0.7],
    attenuation: fades ? { constant: 0.85, linear: 0.05 + 0.03 * i, quadratic: 0.12 - 0.015 * i } : {},
    ...(name === 'spot'
      ? { type: 'spot', direction: subtract([0.15, 0.2, 0.25], lamp), cutoff, exponent }
      : { type: 'point' }),
  } as Light;
  // No two colours are alike in any channel, and their sum stays below 1.
  const material = { ambient: [0.3, 0.5, 0.7], diffuse: [0.45, 0.3, 0.55], specular: [0.35, 0.6, 0.4], shininess };
  return {
    objects: [{ ...object, material }],
    lights: [light],
    ambient: [0.3, 0.25, 0.2],
    camera: { position: add(centre, eye), target: centre, fov: 32 },
    shading: { bands: 3 + (i % 3) },
  };
}

/** A custom task is tried on its own scene, from several sides. */
export function trialsOf(task: Task): CompleteScene[] {
  const { name, scene } = task;
  if (name) return trials().map((trial, i) => checkScene(sceneOf(trial, i, task)));
  return [0, 70, -50, 180].map((turn) => ({ ...scene, camera: orbit(scene.camera, turn, turn / 9) }));
}
