import type { StagedModel } from '../models/staged';
import type { ModelGeometry } from '../scene/types';
import type { Need } from './assets';
import { nameOf } from './maps';

/**
 * The model, or undefined while it loads. The code that reads models loads with the first one. `onProgress` counts
 * only for the call that starts the load, and its caller is then trusted to show the warnings.
 */
export function needModel(
  need: Need,
  geometry: ModelGeometry,
  onProgress?: (share: number) => void,
): StagedModel | undefined {
  const { src, up = 'y' } = geometry;
  const name = typeof src === 'string' ? `"${src}"` : [src].flat().map((file) => nameOf(file));
  return need(`model ${up} ${name}`, async (signal) => {
    const model = await (await import('../models/staged')).stageModel(geometry, signal, onProgress);
    if (model.warnings.length && !onProgress) console.warn(model.warnings.join('\n'));
    return model;
  });
}
