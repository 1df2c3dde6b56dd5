import * as v from 'valibot';
import { checkMaterial, checkScene, checkShading } from '../../scene/check';
import { check, fields, text } from '../../scene/check/values';
import type { CompleteScene, Material, PresetName, Shading } from '../../scene/types';
import { applyOverrides } from '../LightingCanvas/useCanvasScene';
import { objectTarget } from '../state/objectTarget';
import type { Words } from './labels';

/** What one side of a `ShadingCompare` changes in the scene. */
export interface SceneVariant {
  /** Replaces parts of the scene's shading. */
  shading?: Shading;
  /** Replaces one object's material. */
  material?: PresetName | Material;
  /** Defaults to what sets this side apart: its interpolation, model or preset. */
  label?: string;
}

export interface Side {
  place: 'left' | 'right';
  variant: SceneVariant;
  object?: string;
}

export function applySide(scene: CompleteScene, { place, variant, object }: Side): CompleteScene {
  const anything = v.optional(v.unknown());
  check(fields({ shading: anything, material: anything, label: v.optional(text) }), variant, place);
  const { shading, material } = variant;
  if (shading !== undefined) checkShading(shading, `${place}.shading`);
  const shaded = applyOverrides(scene, { shading });
  if (material === undefined) return shaded;
  const { fault, patch } = objectTarget(object, 'material');
  if (fault(shaded)) throw new Error(fault(shaded));
  return checkScene(patch(shaded, { material: checkMaterial(material, `${place}.material`) }));
}

/** `variant` may be bad, and is then reported by `applySide`. */
export function nameOf({ place, variant }: Side, own: CompleteScene, other: CompleteScene, words: Words): string {
  if (typeof variant?.label === 'string') return variant.label;
  const { interpolation, model } = own.shading;
  const parts = [
    interpolation !== other.shading.interpolation && words[interpolation === 'phong' ? 'perPixel' : interpolation],
    model !== other.shading.model && words[model],
    typeof variant?.material === 'string' && variant.material,
  ];
  return parts.filter(Boolean).join(', ') || words[place];
}
