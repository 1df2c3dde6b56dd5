import type { CompleteScene } from '../scene/types';
import type { Need } from '../stage/assets';
import { stageOf, type Stage } from '../stage/stage';
import type { Pass } from './pass';

type Step = (pass: Pass) => void;

/** A stage, and the code for whichever of its features stay out of the first download. */
export interface Plan {
  stage: Stage;
  drawOverlays?: Step;
  drawTranslucent?: Step;
}

/** The result is whole only once all that it needs has loaded. */
export function planOf(scene: CompleteScene, need: Need, occasion?: number): Plan {
  const plan: Plan = { stage: stageOf(scene, need, occasion) };
  const { parts } = plan.stage;
  if (parts.some(({ object }) => object.overlays && Object.values(object.overlays).includes(true))) {
    plan.drawOverlays = need('overlays', () => import('./overlays'))?.drawOverlays;
  }
  if (parts.some(({ front, back }) => front.opacity < 1 || back.opacity < 1)) {
    plan.drawTranslucent = need('translucency', () => import('./translucency'))?.drawTranslucent;
  }
  return plan;
}
