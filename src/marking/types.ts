import type { Scene } from '../scene/types';

/** The name of a built-in task. */
export type TaskName = 'diffuse' | 'phong' | 'blinn' | 'toon' | 'normals' | 'gouraud' | 'attenuation' | 'spot';

/** Whole shaders in GLSL ES 3.00. With no `vertex`, a correct one supplies `vPosition` and `vNormal`. */
export interface Answer {
  fragment: string;
  vertex?: string;
}

/** A teacher's own task: to draw what `reference` draws. */
export interface CustomTask {
  reference: Answer;
  /** Its first light is the one that the shaders are given. Defaults to a torus. */
  scene?: Scene;
  /** With a `vertex`, the learner edits that too. */
  starter?: Answer;
  title?: string;
  description?: string;
  hints?: readonly string[];
}

/** A mistake that can be named. A later release may know more. */
export type MistakeId =
  | `${'normal' | 'light' | 'view' | 'halfway'}-not-unit`
  | `${'light' | 'view' | 'reflection'}-reversed`
  | 'position-as-direction'
  | 'diffuse-not-clamped'
  | 'highlight-behind'
  | 'undefined-pow'
  | 'other-highlight'
  | `no-${'exponent' | 'ambient' | 'specular' | 'attenuation'}`
  | 'highlight-tinted'
  | `normal-${'by-model-matrix' | 'not-transformed' | 'translated'}`
  | 'mixed-spaces'
  | 'wrong-interpolation'
  | 'ambient-attenuated'
  | 'angle-against-cosine'
  | 'degrees-for-radians';

/** The options of `checkShader`. */
export interface CheckOptions {
  /** Mistakes to accept, and not to mention. */
  allow?: readonly MistakeId[];
}

/** Why a shader could not be run. */
export interface ShaderProblem {
  stage: 'vertex' | 'fragment';
  /** From 1. */
  line: number;
  message: string;
}

/** What `checkShader` finds. */
export interface CheckResult {
  passed: boolean;
  errors: ShaderProblem[];
  /** Empty when the answer is wrong in a way that has no name. */
  mistakes: { id: string; message: string }[];
  /** For such an answer: which terms, each on its own, are the reference's. */
  terms?: Record<'ambient' | 'diffuse' | 'specular', boolean>;
}
