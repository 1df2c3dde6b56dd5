import { checkMaterial } from '../../scene/check';
import { materials } from '../../scene/materials';
import { messageOf, quote } from '../../scene/messages';
import { resolveMaterial } from '../../scene/resolve';
import { isRecord, share } from '../../scene/share';
import { SLOTS } from '../../scene/textureOptions';
import type { Material, PresetName } from '../../scene/types';

/** A swatch: a built-in preset, or a material with a name of your own. */
export type PresetEntry = PresetName | { name: string; material: PresetName | Material };

export interface Swatch {
  name: string;
  material: PresetName | Material;
  /** The preset that names it, unless the author did. */
  preset?: PresetName;
}

function readEntry(entry: unknown, place: string): Swatch {
  if (typeof entry === 'string') {
    const preset = checkMaterial(entry, place) as PresetName;
    return { name: preset, material: preset, preset };
  }
  if (!isRecord(entry) || typeof entry.name !== 'string' || !entry.name) {
    throw new Error(`${place}: expected a preset's name or { name, material }, got ${quote(entry)}.`);
  }
  return { name: entry.name, material: checkMaterial(entry.material, `${place}.material`) };
}

/** Checks the `presets` prop. */
export function readPresets(given: unknown = Object.keys(materials)): { swatches: Swatch[]; error?: string } {
  try {
    if (!Array.isArray(given)) throw new Error(`presets: expected a list such as ["gold"], got ${quote(given)}.`);
    const swatches = Array.from(given, (entry, index) => readEntry(entry, `presets[${index}]`));
    const seen = new Set<string>();
    const twin = swatches.find(({ name }) => seen.size === seen.add(name).size);
    if (twin) throw new Error(`presets: two are named ${quote(twin.name)}; give each its own name.`);
    return { swatches };
  } catch (error) {
    return { swatches: [], error: messageOf(error) };
  }
}

function findExactly(swatches: readonly Swatch[], material: PresetName | Material): Swatch | undefined {
  const resolved = resolveMaterial(material);
  return (
    swatches.find((swatch) => swatch.material === material) ??
    swatches.find((swatch) => share(resolved, resolveMaterial(swatch.material)) === resolved)
  );
}

const KEPT: readonly string[] = [...SLOTS, 'alphaMode', 'alphaCutoff', 'doubleSided', 'model', 'roughness'];

/** A material's textures, its model and what cuts its shape, or everything else. */
const partOf = (material: PresetName | Material, textures: boolean): Material =>
  Object.fromEntries(Object.entries(editMaterial(material, {})).filter(([key]) => KEPT.includes(key) === textures));

/** The swatch with this preset's name, or else with the same numbers, whatever textures lie over them. */
export const findSwatch = (swatches: readonly Swatch[], material: PresetName | Material): Swatch | undefined =>
  findExactly(swatches, material) ?? findExactly(swatches, partOf(material, false));

/** The named swatch's material. Textures and a model stay on, unless they came with another swatch. */
export function applySwatch(
  swatches: readonly Swatch[],
  name: string,
  current: PresetName | Material,
): PresetName | Material {
  const { material } = swatches.find((swatch) => swatch.name === name)!;
  const textures = partOf(current, true);
  if (Object.keys(textures).length === 0 || findExactly(swatches, current)) return material;
  return { ...textures, ...editMaterial(material, {}) };
}

/** A preset becomes a material of its own. Whatever `patch` leaves out stays as it was written. */
export const editMaterial = (material: PresetName | Material, patch: Material): Material => ({
  ...(typeof material === 'string' ? materials[material] : material),
  ...patch,
});
