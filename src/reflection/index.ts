import { blinn } from './blinn';
import { lambert } from './lambert';
import { phong } from './phong';
import { toon } from './toon';

/** The models that a scene's shading can name. */
export const MODELS = { lambert, phong, blinn, toon };

/** Those that only a material can have: the name of each one's file in later/, and its label. */
export const LATER_MODELS = {
  microfacet: 'Microfacet',
  'oren-nayar': 'Oren–Nayar',
};

/** The model and the bands of a scene that asks for nothing. */
export const USUAL = { model: 'blinn', bands: 4 } as const;
