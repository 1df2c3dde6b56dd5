import { useRef, useState, type RefObject } from 'react';
import { LiveCanvas, type Failure, type Request } from '../../renderer/page/liveCanvas';
import type { Size } from '../../renderer/page/layout';
import { useCommitEffect } from './useCommitEffect';

export interface CanvasStatus {
  /** Undefined until the canvas has been measured. */
  size?: Size & { ratio: number };
  failure?: Failure;
  /** Of a picture that is refined over time, in whole percent. 100 for all others, and undefined before the first. */
  percent?: number;
  /** For the root. React writes the first state, and `LiveCanvas` all later ones. */
  attributes: { 'data-lw-picture': ''; 'data-state': string };
}

/** Keeps the canvas showing the requested picture. */
export function useLiveCanvas(
  root: RefObject<HTMLElement | null>,
  canvas: RefObject<HTMLCanvasElement | null>,
  request: Request | Error | undefined,
): CanvasStatus {
  const liveCanvas = useRef<LiveCanvas>(undefined);
  const [size, setSize] = useState<CanvasStatus['size']>();
  const [failure, setFailure] = useState<Failure>();
  const [percent, setPercent] = useState<number>();
  const [firstState] = useState(request instanceof Error ? 'error' : 'loading');

  useCommitEffect(() => {
    const made = (liveCanvas.current = new LiveCanvas(root.current!, canvas.current!, {
      onSize: setSize,
      onFailure: setFailure,
      onProgress: (progress) => setPercent(Math.floor(100 * progress)),
    }));
    return () => {
      made.dispose();
      setFailure(undefined);
    };
  }, [root, canvas]);
  useCommitEffect(() => liveCanvas.current!.show(request));

  return {
    size,
    percent,
    failure: request instanceof Error ? { state: 'error', error: request } : failure,
    attributes: { 'data-lw-picture': '', 'data-state': firstState },
  };
}
