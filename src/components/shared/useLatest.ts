import { useRef } from 'react';
import { useCommitEffect } from './useCommitEffect';

/** The value of the last commit, for a listener or a load that outlives the render that started it. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  useCommitEffect(() => void (latest.current = value));
  return latest;
}
