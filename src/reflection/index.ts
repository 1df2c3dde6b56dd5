import { blinn } from './blinn';
import { lambert } from './lambert';
import { phong } from './phong';
import { toon } from './toon';

/** The one list of reflection models. */
export const MODELS = { lambert, phong, blinn, toon };
