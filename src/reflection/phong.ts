import glsl from '../../shaders/models/phong.glsl?raw';
import { lobe, type Model } from './model';
import { lambertFactors, lobeFactors, weighted } from './terms';

export const phong: Model = {
  title: "Phong's model",
  glsl,
  reflect: ({ nDotL, rDotV }, inputs) => weighted(inputs, nDotL, lobe(rDotV, inputs.shininess)),
  writeOut: (at, inputs) => ({
    diffuse: lambertFactors(at, inputs),
    specular: lobeFactors(['r', 'v'], at.rDotV, inputs),
  }),
  glossExponent: ({ shininess }) => shininess,
  inOpenGl:
    "Phong's r.v. It uses Blinn's n.h, which needs about four times the shininess for the same highlight; " +
    'the shininess below is unchanged.',
};
