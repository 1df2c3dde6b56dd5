import glsl from '../../shaders/models/lambert.glsl?raw';
import type { Model } from './model';
import { lambertFactors, weighted } from './terms';

export const lambert: Model = {
  title: "Lambert's model",
  glsl,
  reflect: ({ nDotL }, inputs) => weighted(inputs, nDotL, 0),
  writeOut: (at, inputs) => ({ diffuse: lambertFactors(at, inputs) }),
};
