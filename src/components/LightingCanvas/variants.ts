import { useMemo, useRef } from 'react';
import { toError } from '../../scene/messages';
import type { CompleteScene } from '../../scene/types';
import { useStable } from '../state/context';
import type { CanvasScene } from './useCanvasScene';

/** One source for each variant of a scene. They share a camera, lights and the way home, whoever owns the scene. */
export function useVariants<T>(
  source: CanvasScene,
  given: readonly T[],
  apply: (scene: CompleteScene, variant: T) => CompleteScene,
): CanvasScene[] {
  const variants = useStable(given);
  const { scene } = source;
  const applied = useMemo(
    () =>
      variants.map((variant): { scene: CompleteScene; error?: Error } => {
        try {
          return { scene: apply(scene, variant) };
        } catch (thrown) {
          return { scene, error: toError(thrown) };
        }
      }),
    [scene, variants, apply],
  );
  const error = source.error ?? applied.find((one) => one.error)?.error;
  return useStable(applied.map((one) => one.scene)).map((one) => ({ ...source, scene: one, error }));
}

/** Several pictures of one scene fail together, and the author should hear of it once. */
export function useOneReport(onError: ((error: Error) => void) | undefined): (error: Error) => void {
  const last = useRef<string>(undefined);
  return (error) => {
    if (error.message === last.current) return;
    last.current = error.message;
    queueMicrotask(() => (last.current = undefined));
    onError?.(error);
  };
}
