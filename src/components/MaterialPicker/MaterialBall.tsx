import { memo, useMemo } from 'react';
import { checkScene } from '../../scene/check';
import type { Material, PresetName, Scene } from '../../scene/types';
import { Picture } from '../shared/Picture';

/** White light that never changes, so that swatches differ only by material and are drawn once. */
const STUDIO: Scene = {
  background: 'transparent',
  ambient: [0.7, 0.7, 0.7],
  camera: { position: [0, 0, 6], target: [0, 0, 0], fov: 20 },
  lights: [
    { type: 'directional', direction: [0.55, -0.7, -0.75] },
    { type: 'directional', direction: [-1, 0.5, 0.1], intensity: 0.3 },
  ],
};

/** A sphere of this material, drawn by the renderer. */
export const MaterialBall = memo(function MaterialBall({ material }: { material: PresetName | Material }) {
  const scene = useMemo(
    () => checkScene({ ...STUDIO, objects: [{ geometry: { type: 'sphere', segments: 32 }, material }] }),
    [material],
  );
  return <Picture scene={scene} />;
});
