import { blinn } from './blinn';
import { lambert } from './lambert';
import { phong } from './phong';
import { toon } from './toon';

/** The models that a scene's shading can name. later.ts adds the rest. */
export const MODELS = { lambert, phong, blinn, toon };

/** The model and the bands of a scene that asks for nothing. */
export const USUAL = { model: 'blinn', bands: 4 } as const;
