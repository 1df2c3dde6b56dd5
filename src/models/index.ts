export { loadModel } from './loadModel';
export type { LoadModelOptions, Model, ModelPart } from './types';
