'use client';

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
