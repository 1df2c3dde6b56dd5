import { useState } from 'react';
import { Lease, type Need } from '../../stage/assets';
import { useCommitEffect } from './useCommitEffect';

export interface Loaded<T> {
  loading: boolean;
  /** While another loads, the last one. */
  value?: T;
  error?: Error;
}

/** What `build` makes once its assets have loaded. They are the same ones that a canvas holds. Memoise `build`. */
export function useLoaded<T>(build: (need: Need) => T): Loaded<T> {
  const [lease] = useState(() => new Lease());
  const [result, setResult] = useState<{ build: unknown; value?: T; error?: Error }>();

  useCommitEffect(() => () => lease.release(), [lease]);
  useCommitEffect(() => {
    let current = true;
    function attempt(): void {
      if (!current) return;
      const outcome = lease.attempt(build);
      if ('pending' in outcome) void outcome.pending.then(attempt);
      else setResult({ build, ...outcome });
    }
    attempt();
    return () => void (current = false);
  }, [lease, build]);

  const loading = result?.build !== build;
  return { loading, value: result?.value, error: loading ? undefined : result.error };
}
