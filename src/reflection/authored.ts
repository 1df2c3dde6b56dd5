import shared from '../../shaders/models/authored.glsl?raw';
import type { Model } from './model';

/** What holds for every model that an author writes. */
export const AUTHORED = {
  title: "An author's model",
  shared,
  needsGpu: true,
  inOpenGl: "An author's own model. It uses Blinn's, or Lambert's if the code has no use for ks.",
} satisfies Partial<Model>;
