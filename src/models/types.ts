import type { Material, Mesh, Vec3 } from '../scene/types';

/** A piece of a model with one material. */
export interface ModelPart {
  /** The name of its object, group, solid or node. */
  name?: string;
  geometry: Mesh;
  material?: Material;
}

/** A model in its file's units, with node transforms applied. */
export interface Model {
  parts: ModelPart[];
  /** What was left out, and why. */
  warnings: string[];
  /** With `recenter`, where the middle of the model was. Add it to a position to get the file's. */
  offset?: Vec3;
}

/** The options of `loadModel`. */
export interface LoadModelOptions {
  /** Stops the load, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called with the share that is done, rising to 1. */
  onProgress?: (share: number) => void;
  /** The file's upward axis. `'z'` turns the model so that y is up. Defaults to `'y'`. */
  up?: 'y' | 'z';
  /** Moves the middle of the model's box to the origin, which keeps the detail of a far-off one. Defaults to false. */
  recenter?: boolean;
}
