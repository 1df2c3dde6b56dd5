import { useMemo, useRef, type ReactElement } from 'react';
import type { CompleteScene } from '../../scene/types';
import { useLiveCanvas } from './useLiveCanvas';

/** A picture with no controls and no description, such as a swatch. CSS gives it its size. */
export function Picture({ scene }: { scene: CompleteScene }): ReactElement {
  const root = useRef<HTMLSpanElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const request = useMemo(() => ({ scene, antialias: true }), [scene]);
  const { attributes } = useLiveCanvas(root, canvas, request);
  return (
    <span ref={root} className="lw-picture" aria-hidden {...attributes}>
      <canvas ref={canvas} />
    </span>
  );
}
