import type { ResolvedMaterial } from './resolve';

/** What a material's opacity and the alpha of its map come to. */
export interface Alpha {
  opacity: number;
  /** The surface has holes where the map's alpha is below this; 0 for none. */
  cutoff: number;
  /** The same for a light. A translucent surface casts a full shadow wherever its map is more solid than clear. */
  shadowCutoff: number;
  /** The map's alpha multiplies `opacity`. */
  blends: boolean;
}

export function alphaOf({ alphaMode, alphaCutoff = 0.5, opacity, map }: ResolvedMaterial): Alpha {
  const blends = alphaMode === 'blend' && map !== undefined;
  if (alphaMode !== 'mask') return { opacity, cutoff: 0, shadowCutoff: blends ? 0.5 : 0, blends };
  // Above 1, nothing is left.
  const cutoff = alphaCutoff && Math.min(alphaCutoff / opacity, 2);
  if (!map) return { opacity: Number(cutoff <= 1), cutoff: 0, shadowCutoff: 0, blends };
  return { opacity: 1, cutoff, shadowCutoff: cutoff, blends };
}
