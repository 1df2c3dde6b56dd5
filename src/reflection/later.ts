import { MODELS } from '.';
import { microfacet } from './microfacet';
import { orenNayar } from './orenNayar';

/** Every built-in model, with those that only a material can have. A canvas loads these on first use. */
export const ALL_MODELS = { ...MODELS, microfacet, 'oren-nayar': orenNayar };
