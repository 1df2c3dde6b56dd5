import { type HTMLAttributes } from 'react';
import { fillIn, mergeLabels } from '../fields/labels';
import { useView, type ViewProps } from '../LightingCanvas/useView';
import { useOneReport, useVariants } from '../LightingCanvas/variants';
import { Viewport } from '../LightingCanvas/Viewport';
import { classes } from '../shared/classes';
import { joinable } from '../LightingProvider/joinable';
import { LABELS, type TermBreakdownLabels } from './labels';
import { addsUp, applyPart, partsOf } from './terms';

/** The props of `TermBreakdown`. Light handles go on the result's picture. */
export interface TermBreakdownProps extends ViewProps, Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'children'> {
  /** Replacements for any of the widget's strings. */
  labels?: Partial<TermBreakdownLabels>;
}

/** Ambient + diffuse + specular = result, as pictures that turn together. Emission joins them in a scene that has some. */
export const TermBreakdown = /* @__PURE__ */ joinable<HTMLDivElement, TermBreakdownProps>(
  function TermBreakdown(props, ref) {
    const { source, options, rest } = useView(props);
    const { labels, className, ...dom } = rest;
    const text = mergeLabels(LABELS, labels as Partial<typeof LABELS>);
    const parts = partsOf(source.scene);
    const sources = useVariants(source, parts, applyPart);
    const view = { ...options, labels, onError: useOneReport(options.onError) };

    return (
      <div role="group" aria-label={text.title} {...dom} ref={ref} className={classes('lw-term-breakdown', className)}>
        <div className="lw-term-sum" dir="ltr" data-count={parts.length}>
          {parts.map((part, i) => {
            const isResult = part === 'result';
            return (
              <div key={part} className="lw-term" data-term={part}>
                <span className="lw-term-sign">{isResult ? '=' : i > 0 && '+'}</span>
                <Viewport
                  {...view}
                  source={sources[i]}
                  handles={isResult && options.handles}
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
  },
);
