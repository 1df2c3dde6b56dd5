import { runInSlices } from '../../math/slices';
import type { Need } from '../../stage/assets';
import { shapeOf, type Stage } from '../../stage/stage';
import type { Frame } from '../gpu/target';
import { startTracing, type Tracing } from './tracing';
import { buildWorld } from './world';

/** The hierarchy is an asset, rebuilt only when a shape or its place changes. Undefined while it is being built. */
export function prepareTracing(stage: Stage, need: Need): ((frame: Frame) => Tracing) | undefined {
  const { parts, scene } = stage;
  const flat = scene.shading.interpolation === 'flat';
  const world = need(`world ${flat} ${parts.map(shapeOf)}`, (signal) => runInSlices(buildWorld(parts, flat), signal));
  return world && ((frame) => startTracing(stage, world, frame));
}
