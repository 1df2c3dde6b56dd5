import { useMemo, useRef, type HTMLAttributes } from 'react';
import { check, number, oneOf } from '../../scene/check/values';
import { useView, type ViewProps } from '../LightingCanvas/useView';
import { useOneReport, useVariants } from '../LightingCanvas/variants';
import { classes } from '../shared/classes';
import { useOwnValue } from '../state/useOwnValue';
import { fillIn, mergeLabels } from '../fields/labels';
import { Viewport } from '../LightingCanvas/Viewport';
import { useCommitEffect } from '../shared/useCommitEffect';
import type { ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import { Difference } from './difference';
import { Divider } from './Divider';
import { LABELS, type ShadingCompareLabels } from './labels';
import { applySide, nameOf, type SceneVariant, type Side } from './sides';
import { MODES, Toolbar } from './Toolbar';

/** The props of `ShadingCompare`. Its value is the divider's place, from 0 at the left to 1, and starts at 0.5. */
export interface ShadingCompareProps
  extends
    ViewProps,
    ControlProps<number>,
    Omit<HTMLAttributes<HTMLDivElement>, 'onError' | 'onChange' | 'defaultValue' | 'children'> {
  /** Defaults to Gouraud interpolation. */
  left?: SceneVariant;
  /** Defaults to per-pixel interpolation. */
  right?: SceneVariant;
  /** The id of the object that takes a side's `material`. Defaults to the first object. */
  object?: string;
  /** The two sides behind a divider, or their difference, when the parent owns the choice. */
  mode?: 'split' | 'difference';
  /** The first mode. Defaults to `'split'`. */
  defaultMode?: 'split' | 'difference';
  /** Called when the reader switches. */
  onModeChange?: (mode: 'split' | 'difference') => void;
  /** Multiplies the difference, 1 to 255, when the parent owns it. */
  gain?: number;
  /** The first gain. Defaults to 4. */
  defaultGain?: number;
  /** Called at each change of the gain. */
  onGainChange?: (gain: number) => void;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<ShadingCompareLabels>;
}

const GOURAUD: SceneVariant = { shading: { interpolation: 'gouraud' } };
const PER_PIXEL: SceneVariant = { shading: { interpolation: 'phong' } };

const checkShare = (input: unknown): number => check(number(0, 1), input, 'value');
const checkGain = (input: unknown): number => check(number(1, 255), input, 'gain');
const checkMode = (input: unknown): (typeof MODES)[number] => check(oneOf('mode', MODES), input, 'mode');

/** Two variants of one scene behind a divider that the reader can drag, or their difference. */
export const ShadingCompare = /* @__PURE__ */ joinable<HTMLDivElement, ShadingCompareProps>(
  function ShadingCompare(props, ref) {
    const { source, options, rest } = useView(props);
    const { value, defaultValue, onChange, onChangeEnd, left = GOURAUD, right = PER_PIXEL, object, ...more } = rest;
    const { mode: givenMode, defaultMode, onModeChange, gain: givenGain, defaultGain, onGainChange, ...others } = more;
    const { labels, className, ...dom } = others;
    const text = mergeLabels(LABELS, labels as Partial<typeof LABELS>);
    const share = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, 0.5, checkShare);
    const mode = useOwnValue(
      { value: givenMode, defaultValue: defaultMode, onChange: onModeChange },
      'split',
      checkMode,
    );
    const gain = useOwnValue({ value: givenGain, defaultValue: defaultGain, onChange: onGainChange }, 4, checkGain);
    const fault = share.error ?? mode.error ?? gain.error;
    const badProp = useMemo(() => (fault ? new Error(fault) : undefined), [fault]);

    const sides: Side[] = [
      { place: 'left', variant: left, object },
      { place: 'right', variant: right, object },
    ];
    const [a, b] = useVariants({ ...source, error: source.error ?? badProp }, sides, applySide);
    const names = { left: nameOf(sides[0], a.scene, b.scene, text), right: nameOf(sides[1], b.scene, a.scene, text) };
    const view = { ...options, labels, onError: useOneReport(options.onError) };

    const frame = useRef<HTMLDivElement>(null);
    const difference = useRef<Difference>(undefined);
    const split = mode.shown === 'split';
    useCommitEffect(() => {
      if (split) return;
      const [result, ...pair] = frame.current!.querySelectorAll<HTMLElement>('.lw-canvas');
      difference.current = new Difference(result, pair);
      return () => {
        difference.current?.dispose();
        difference.current = undefined;
      };
    }, [split]);
    useCommitEffect(() => {
      difference.current?.show(gain.shown);
      frame.current!.style.setProperty('--_lw-split', `${100 * share.shown}%`);
    });

    return (
      <div role="group" aria-label={text.title} {...dom} ref={ref} className={classes('lw-shading-compare', className)}>
        <div ref={frame} className="lw-compare-frame" data-mode={mode.shown}>
          {/* First, so that it is the picture that `readPixels` finds in the widget. */}
          {!split && (
            <div className="lw-canvas" data-side="difference" data-lw-picture="" data-state="loading">
              <canvas role="img" aria-label={fillIn(text.differencePicture, { ...names, gain: gain.shown })} />
            </div>
          )}
          <Viewport {...view} source={a} data-side="left" />
          <Viewport {...view} handles={false} orbit={false} source={b} data-side="right" />
          <div className="lw-compare-names" dir="ltr">
            <span dir={split ? 'auto' : 'ltr'}>{split ? names.left : `| ${names.left} − ${names.right} |`}</span>
            {split && <span dir="auto">{names.right}</span>}
          </div>
          {split && (
            <Divider
              share={share}
              label={text.divider}
              spoken={fillIn(text.position, { ...names, percent: Math.round(100 * share.shown) })}
            />
          )}
        </div>
        <Toolbar {...{ mode, gain, text }} />
      </div>
    );
  },
);
