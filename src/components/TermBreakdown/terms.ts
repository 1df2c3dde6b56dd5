import { TERMS } from '../../scene/defaults';
import { resolveMaterial, type ResolvedMaterial } from '../../scene/resolve';
import type { CompleteScene, Terms } from '../../scene/types';

export type Part = keyof Terms | 'result';

const materialsOf = ({ objects }: CompleteScene): ResolvedMaterial[] =>
  objects.flatMap(({ material, backMaterial = material }) => [material, backMaterial].map(resolveMaterial));

/** In the order of the equation. */
export function partsOf(scene: CompleteScene): Part[] {
  const glows = materialsOf(scene).some(({ emission }) => emission.some((channel) => channel > 0));
  return [...(glows ? (['emission'] as const) : []), 'ambient', 'diffuse', 'specular', 'result'];
}

/** A term that the scene has switched off stays off, so that the pictures still add up. */
export function applyPart(scene: CompleteScene, part: Part): CompleteScene {
  if (part === 'result') return scene;
  const terms = { ...scene.shading.terms };
  for (const term of TERMS) terms[term] &&= term === part;
  return { ...scene, shading: { ...scene.shading, terms } };
}

/** False where something other than a clamp comes between the terms and the pixel. */
export function addsUp(scene: CompleteScene): boolean {
  const { gamma, overflow, illumination, view } = scene.shading;
  const decal = materialsOf(scene).some(({ map }) => typeof map === 'object' && 'mode' in map && map.mode === 'decal');
  return gamma === 'none' && overflow !== 'compress' && illumination === 'local' && view === 'lit' && !decal;
}
