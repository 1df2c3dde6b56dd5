import { forwardRef, type HTMLAttributes } from 'react';
import type { Camera, Shading } from '../../scene/types';
import { useOneReport, useVariants } from '../diagram/variants';
import { fillIn, mergeLabels } from '../fields/labels';
import { useCanvasScene } from '../LightingCanvas/useCanvasScene';
import { Viewport, type ViewOptions } from '../LightingCanvas/Viewport';
import type { SceneProps } from '../state/store';
import { LABELS, type TermBreakdownLabels } from './labels';
import { addsUp, applyPart, partsOf } from './terms';

/** The props of `TermBreakdown`. Light handles go on the result's picture. */
export interface TermBreakdownProps
  extends SceneProps, ViewOptions, Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'children'> {
  /** Replaces parts of the scene's shading, in this widget only. */
  shading?: Shading;
  /** Replaces parts of the scene's camera, in this widget only. */
  camera?: Camera;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<TermBreakdownLabels>;
}

/** Ambient + diffuse + specular = result, as pictures that turn together. Emission joins them in a scene that has some. */
export const TermBreakdown = /* @__PURE__ */ forwardRef<HTMLDivElement, TermBreakdownProps>(function TermBreakdown(
  { scene, defaultScene, onSceneChange, onSceneChangeEnd, shading, camera, ...props },
  ref,
) {
  const { handles, orbit, antialias, pixelRatio, fallback, onError, labels, className, ...dom } = props;
  const text = mergeLabels(LABELS, labels as Partial<typeof LABELS>);
  const source = useCanvasScene({ scene, defaultScene, onSceneChange, onSceneChangeEnd }, { shading, camera });
  const parts = partsOf(source.scene);
  const sources = useVariants(source, parts, applyPart);
  const view = { orbit, antialias, pixelRatio, fallback, labels, onError: useOneReport(onError) };

  return (
    <div
      role="group"
      aria-label={text.title}
      {...dom}
      ref={ref}
      className={`lw-term-breakdown ${className ?? ''}`.trim()}
    >
      <div className="lw-term-sum" dir="ltr" data-count={parts.length}>
        {parts.map((part, i) => {
          const isResult = part === 'result';
          return (
            <div key={part} className="lw-term" data-term={part}>
              <span className="lw-term-sign">{isResult ? '=' : i > 0 && '+'}</span>
              <Viewport
                {...view}
                source={sources[i]}
                apart={camera !== undefined}
                handles={isResult && handles}
                labels={isResult ? labels : { ...labels, description: () => fillIn(text.term, { name: text[part] }) }}
              />
              <span className="lw-term-name" data-lw-symbol={isResult ? undefined : part} dir="auto">
                {text[part]}
              </span>
            </div>
          );
        })}
      </div>
      {!addsUp(source.scene) && <div className="lw-note">{text.inexact}</div>}
    </div>
  );
});
