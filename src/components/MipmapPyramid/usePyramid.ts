import { useMemo, useState } from 'react';
import { texture as textureSchema } from '../../scene/check/texture';
import { check } from '../../scene/check/values';
import type { Texture } from '../../scene/textureTypes';
import { Lease } from '../../stage/assets';
import { needMap } from '../../stage/maps';
import type { Pyramid } from '../../textures/pyramid';
import { useCommitEffect } from '../shared/useCommitEffect';

export interface PyramidStatus {
  loading: boolean;
  /** While another loads, the last one. */
  pyramid?: Pyramid;
  error?: Error;
}

/** The levels of a texture: the same bytes that a canvas showing it has uploaded. */
export function usePyramid(texture: Texture | undefined, srgb: boolean): PyramidStatus {
  const [lease] = useState(() => new Lease());
  const request = useMemo(() => ({ texture, srgb }), [texture, srgb]);
  const [result, setResult] = useState<{ request: unknown; pyramid?: Pyramid; error?: Error }>();

  useCommitEffect(() => () => lease.release(), [lease]);
  useCommitEffect(() => {
    let current = true;
    function attempt(): void {
      if (!current) return;
      const outcome = lease.attempt((need) =>
        request.texture === undefined
          ? undefined
          : needMap(need, check(textureSchema, request.texture, 'texture'), 'map', { srgb: request.srgb })?.pyramid,
      );
      if ('pending' in outcome) void outcome.pending.then(attempt);
      else setResult('error' in outcome ? { request, error: outcome.error } : { request, pyramid: outcome.value });
    }
    attempt();
    return () => void (current = false);
  }, [lease, request]);

  if (texture === undefined) return { loading: false };
  const loading = result?.request !== request;
  return { loading, pyramid: result?.pyramid, error: loading ? undefined : result.error };
}
