import glsl from '../../shaders/models/blinn.glsl?raw';
import { lobe, type Model } from './model';
import { lambertFactors, lobeFactors, weighted } from './terms';

export const blinn: Model = {
  title: "Blinn's model",
  glsl,
  reflect: ({ nDotL, nDotH }, inputs) => weighted(inputs, nDotL, lobe(nDotH, inputs.shininess)),
  writeOut: (at, inputs) => ({
    diffuse: lambertFactors(at, inputs),
    specular: lobeFactors(['n', 'h'], at.nDotH, inputs),
  }),
  // h turns half as fast as r, so the highlight is as wide as Phong's with a quarter of the exponent.
  glossExponent: ({ shininess }) => shininess / 4,
};
