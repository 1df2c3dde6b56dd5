import { LATER_MODELS, MODELS } from '..';
import type { Model } from '../model';

const files = import.meta.glob<Model>(['./*.ts', '!./index.ts'], { eager: true, import: 'model' });

/** Every built-in model, with those that only a material can have. A canvas loads these on first use. */
export const ALL_MODELS = {
  ...MODELS,
  ...Object.fromEntries(Object.keys(LATER_MODELS).map((name) => [name, files[`./${name}.ts`]])),
} as Record<keyof typeof MODELS | keyof typeof LATER_MODELS, Model>;
