import { useId, useRef, type ReactElement } from 'react';
import { round } from '../../math/scalar';
import { NoContextError } from '../../renderer/gpu/device';
import { markState, showPicture } from '../../renderer/page/element';
import { messageOf } from '../../scene/messages';
import type { Spot } from '../../stage/view';
import { fillIn } from '../fields/labels';
import { LABELS as CANVAS } from '../LightingCanvas/labels';
import type { CanvasScene } from '../LightingCanvas/useCanvasScene';
import { useOrbit } from '../LightingCanvas/useOrbit';
import { ViewButtons } from '../LightingCanvas/ViewButtons';
import { Marker } from '../PixelProbe/Marker';
import { useCommitEffect } from '../shared/useCommitEffect';
import { GAIN } from './compare';
import type { ShaderExerciseLabels } from './labels';
import type { Drawing } from './useFrame';

export const SIDES = ['yours', 'target', 'difference'] as const;

interface Props extends Drawing {
  side: (typeof SIDES)[number];
  source: CanvasScene;
  spot?: Spot;
  text: ShaderExerciseLabels;
  onPick(spot: Spot): void;
}

/** One of the three pictures. A pointer works on each, and the keyboard, which needs only one, on the first. */
export function Figure({ side, frame, error, isCurrent, source, spot, text, onPick }: Props): ReactElement {
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const shown = useRef<ImageData>(undefined);
  const hint = useId();
  const orbit = useOrbit(canvas, source, { enabled: true, onTap: onPick });
  const picture = frame?.[side];
  const isFirst = side === 'yours';

  useCommitEffect(() => {
    try {
      if (picture && picture !== shown.current) showPicture(picture, canvas.current!);
      shown.current = picture;
      if (!isCurrent) return markState(root.current!, 'loading', 'the shaders have not been drawn yet');
      if (error) throw error;
      markState(root.current!, 'ready');
    } catch (thrown) {
      markState(
        root.current!,
        thrown instanceof NoContextError && !thrown.lost ? 'unsupported' : 'error',
        messageOf(thrown),
      );
    }
  }, [picture, error, isCurrent]);

  return (
    <div className="lw-exercise-figure" data-stale={(side !== 'target' && frame?.drawn !== frame?.answer) || undefined}>
      <div ref={root} className="lw-canvas" data-side={side} data-lw-picture="" data-state="loading">
        <canvas
          ref={canvas}
          role="img"
          aria-label={fillIn(text[`${side}Picture`], { percent: Math.ceil(100 * (frame?.share ?? 0)) })}
          aria-describedby={isFirst ? hint : undefined}
          tabIndex={isFirst ? 0 : -1}
          {...orbit.handlers}
        />
        {isFirst && (
          <span id={hint} hidden>
            {text.orbitHint}
          </span>
        )}
        {picture && spot && isFirst && (
          <Marker
            at={spot}
            label={text.marker}
            frame={canvas}
            aspect={picture.width / picture.height}
            onMove={onPick}
            onEnd={() => {}}
          />
        )}
        {picture && spot && !isFirst && (
          <span
            className="lw-handle"
            data-type="probe"
            style={{ left: `${round(100 * spot.x, 2)}%`, top: `${round(100 * spot.y, 2)}%` }}
          />
        )}
        {picture && side === 'difference' && (
          <ViewButtons orbit={orbit} labels={{ ...CANVAS, ...text, description: CANVAS.description }} />
        )}
      </div>
      <span>{fillIn(text[side], { gain: GAIN })}</span>
    </div>
  );
}
