import { useCallback } from 'react';
import { texture as textureSchema } from '../../scene/check/texture';
import { check } from '../../scene/check/values';
import type { Texture } from '../../scene/textureTypes';
import type { Need } from '../../stage/assets';
import { needMap } from '../../stage/maps';
import type { Pyramid } from '../../textures/pyramid';
import { useLoaded } from '../shared/useLoaded';

export interface PyramidStatus {
  loading: boolean;
  /** While another loads, the last one. */
  pyramid?: Pyramid;
  error?: Error;
}

/** The levels of a texture: the same bytes that a canvas showing it has uploaded. */
export function usePyramid(texture: Texture | undefined, srgb: boolean): PyramidStatus {
  const build = useCallback(
    (need: Need) =>
      texture === undefined ? undefined : needMap(need, check(textureSchema, texture, 'texture'), 'map', { srgb }),
    [texture, srgb],
  );
  const { loading, value, error } = useLoaded(build);
  return texture === undefined ? { loading: false } : { loading, pyramid: value?.pyramid, error };
}
