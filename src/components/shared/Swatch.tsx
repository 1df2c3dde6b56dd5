import { useMemo, type ReactElement } from 'react';
import { checkScene } from '../../scene/check';
import type { Scene, SceneObject } from '../../scene/types';
import { useStable } from '../state/context';
import { Picture } from './Picture';

/** White light that never changes, so that swatches differ only by their object and are drawn once. */
const STUDIO: Scene = {
  background: 'transparent',
  ambient: [0.7, 0.7, 0.7],
  camera: { position: [0, 0, 6], target: [0, 0, 0], fov: 20 },
  lights: [
    { type: 'directional', direction: [0.55, -0.7, -0.75] },
    { type: 'directional', direction: [-1, 0.5, 0.1], intensity: 0.3 },
  ],
};

/** One object, drawn by the renderer. A sphere of radius 1 fills the picture. */
export function Swatch(props: SceneObject): ReactElement {
  const object = useStable(props);
  const scene = useMemo(() => checkScene({ ...STUDIO, objects: [object] }), [object]);
  return <Picture scene={scene} />;
}
