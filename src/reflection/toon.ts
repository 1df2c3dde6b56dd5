import glsl from '../../shaders/models/toon.glsl?raw';
import { lobe, type Factor, type Model } from './model';
import { lambertFactors, lobeFactors, weighted } from './terms';

const stepped = ([color, { symbol }]: Factor[]): Factor[] => [color, { symbol: { ceiling: symbol } }];

export const toon: Model = {
  title: 'Toon shading',
  glsl,
  parameters: ({ bands }) => ({ bands }),
  reflect({ nDotL, nDotH }, inputs) {
    const { bands, shininess } = inputs;
    return weighted(inputs, Math.min(Math.ceil(nDotL * bands) / bands, 1), Number(lobe(nDotH, shininess) >= 0.5));
  },
  writeOut: (at, inputs) => ({
    diffuse: stepped(lambertFactors(at, inputs)),
    specular: stepped(lobeFactors(['n', 'h'], at.nDotH, inputs)),
  }),
  glossExponent: ({ shininess }) => shininess / 4,
  takesRamp: true,
  inOpenGl: "Toon shading. It uses Blinn's model, with no bands.",
};
