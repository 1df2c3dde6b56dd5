import { useMemo, useState, type RefObject } from 'react';
import { pixelRatioOf, sizeOf, watchLayout, type Size } from '../../renderer/page/layout';
import { equal } from '../../scene/share';
import { useCommitEffect } from '../shared/useCommitEffect';
import { createPainter, type Frame, type Order } from './painter';
import { useJob } from './useJob';

/** Every frame is read back from the GPU and compared, so its pixels are worth limiting. */
const MAX_WIDTH = 720;

/** The pictures have no antialiasing, so the browser smooths their edges by scaling them down. */
const MIN_RATIO = 2;

export interface Drawing {
  /** The last one, which stays up until there is another. */
  frame?: Frame;
  error?: Error;
  isCurrent: boolean;
}

/** Draws the three pictures at the size of the first canvas under `root`, once that is near the screen. */
export function useFrame(
  root: RefObject<HTMLElement | null>,
  { answer, reference, scene }: Omit<Order, 'size'>,
): Drawing {
  const [size, setSize] = useState<Size>();
  const [isNear, setNear] = useState(false);
  useCommitEffect(() => {
    const canvas = root.current!.querySelector('canvas')!;
    function measure(): void {
      const { width, height } = sizeOf(canvas);
      if (!width) return;
      const ratio = Math.min(Math.max(pixelRatioOf(canvas), MIN_RATIO), MAX_WIDTH / width);
      const next = { width: Math.max(1, Math.round(width * ratio)), height: Math.max(1, Math.round(height * ratio)) };
      setSize((old) => (equal(old, next) ? old : next));
    }
    measure();
    return watchLayout(canvas, {
      resize: measure,
      near: (near) => near && setNear(true),
      finish() {
        measure();
        setNear(true);
      },
      press() {},
      wiped: () => setSize((old) => old && { ...old }),
    });
  }, [root]);

  const [paint] = useState(createPainter);
  const order = useMemo(
    () => (size && isNear ? { answer, reference, scene, size } : undefined),
    [answer, reference, scene, size, isNear],
  );
  const outcome = useJob(order, paint);
  return { frame: outcome?.value, error: outcome?.error, isCurrent: order !== undefined && outcome?.input === order };
}
