import * as v from 'valibot';
import { checkScene } from '../scene/check';
import { check, expected, fields, oneOf, text, value } from '../scene/check/values';
import type { CompleteScene, Light, Material, Scene, SceneObject, Shading } from '../scene/types';
import { BRIEFS, type Brief } from './briefs';
import { BLANK, SOURCES } from './sources';
import type { Answer, CustomTask, TaskName } from './types';

export interface Task extends Brief {
  /** A custom task has none. */
  name?: TaskName;
  /** The one on show. */
  scene: CompleteScene;
  starter: Answer;
  reference: Answer;
}

export const TASK_NAMES = Object.keys(BRIEFS) as TaskName[];

const CLAY: Material = {
  ambient: [0.5, 0.26, 0.2],
  diffuse: [0.8, 0.36, 0.22],
  specular: [0.55, 0.55, 0.5],
  shininess: 40,
};
const RING: SceneObject = {
  geometry: 'torus',
  material: CLAY,
  position: [0, 0.18, 0],
  rotation: [38, 0, -14],
  scale: 1.1,
};
const BALL: SceneObject = { geometry: 'sphere', material: CLAY, scale: 1.25 };
const LAMP: Light = { type: 'point', position: [-2, 2.6, 3] };

/** A ball on a floor, which shows where the light reaches. */
const STAGED: SceneObject[] = [
  { ...BALL, scale: 0.6, position: [0, -0.1, 0] },
  {
    geometry: 'plane',
    material: { diffuse: [0.6, 0.66, 0.72], specular: [0.2, 0.2, 0.2] },
    scale: 2.1,
    position: [0, -0.7, 0],
  },
];
const ABOVE = { position: [0, 3.2, 5.4], target: [0, -0.5, 0] } as const;

const sceneOf = (
  objects: SceneObject[],
  shading: Shading = {},
  light: Light = LAMP,
  camera?: Scene['camera'],
): Scene => ({
  objects,
  lights: [{ id: 'light', ...light }],
  shading,
  camera,
});

const SCENES: Record<TaskName, Scene> = {
  diffuse: sceneOf([RING], { model: 'lambert' }),
  phong: sceneOf([{ ...BALL, material: { ...CLAY, shininess: 14 } }], { model: 'phong' }),
  blinn: sceneOf([RING]),
  toon: sceneOf([RING], { model: 'toon' }),
  normals: sceneOf([{ ...BALL, scale: [1.7, 0.6, 0.9], rotation: [20, 50, 30] }]),
  gouraud: sceneOf([{ ...BALL, geometry: { type: 'sphere', segments: 20 } }], { interpolation: 'gouraud' }),
  attenuation: sceneOf(
    STAGED,
    {},
    { type: 'point', position: [-1.1, 0.5, 1], attenuation: { constant: 0.5, linear: 0.1, quadratic: 0.3 } },
    ABOVE,
  ),
  spot: sceneOf(
    STAGED,
    {},
    {
      type: 'spot',
      position: [-1, 2.2, 1.3],
      direction: [1, -2.9, -1.2],
      cutoff: 24,
      exponent: 4,
      attenuation: { constant: 0.6, linear: 0.1 },
    },
    ABOVE,
  ),
};

const code = value<string>((input) => typeof input !== 'string' && expected('GLSL as text', input));

export const answer = fields({ fragment: code, vertex: v.optional(code) });

const taskName = oneOf('task', TASK_NAMES);

const custom = fields({
  reference: answer,
  scene: v.optional(v.unknown()),
  starter: v.optional(answer, BLANK),
  title: v.optional(text, 'Match the picture'),
  description: v.optional(text, 'Write a shader that draws the target.'),
  hints: v.optional(
    v.pipe(
      value<unknown[]>((input) => !Array.isArray(input) && expected('a list of hints', input)),
      v.array(text),
    ),
    [],
  ),
});

const builtIn = new Map<TaskName, Task>();

/** Throws an error that names the fault in a bad task. */
export function taskOf(task: TaskName | CustomTask): Task {
  if (typeof task === 'object') {
    const { scene: given = SCENES.blinn, ...rest } = check(custom, task, 'task');
    const scene = checkScene(given);
    if (!scene.lights.some(({ enabled }) => enabled))
      throw new Error('task.scene: it has no light for the shaders; add one.');
    return { ...rest, scene };
  }
  const name = check(taskName, task, 'task');
  if (!builtIn.has(name))
    builtIn.set(name, { name, ...BRIEFS[name], ...SOURCES[name], scene: checkScene(SCENES[name]) });
  return builtIn.get(name)!;
}
