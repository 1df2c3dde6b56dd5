'use client';

export type { ShaderExerciseLabels } from './components/ShaderExercise/labels';
export { ShaderExercise, type ShaderExerciseProps } from './components/ShaderExercise/ShaderExercise';
export { checkShader } from './marking/checkShader';
export type {
  Answer,
  CheckOptions,
  CheckResult,
  CustomTask,
  MistakeId,
  ShaderProblem,
  TaskName,
} from './marking/types';
