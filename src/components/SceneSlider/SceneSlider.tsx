import { useContext, useImperativeHandle, useRef, useState, type ReactElement } from 'react';
import { check, number } from '../../scene/check/values';
import { messageOf } from '../../scene/messages';
import { present } from '../../scene/share';
import { Button } from '../fields/Button';
import { fillIn, mergeLabels } from '../fields/labels';
import { linearTrack, stepFor } from '../fields/numbers';
import { Panel, type RootProps } from '../fields/Panel';
import { Slider } from '../fields/Slider';
import { joinable } from '../LightingProvider/joinable';
import { Icon } from '../shared/Icon';
import { NO_SCENE, StoreContext, useStoreSlice } from '../state/context';
import type { JoinProps } from '../state/store';
import { useControl, type ControlProps } from '../state/useControl';
import { orFault } from '../state/useOwnValue';
import { numberBinding } from './binding';
import { LABELS, type SceneSliderLabels } from './labels';
import { azimuthOnTrack, declaredRange, nameOf, scaleOf, usualQuantity } from './quantities';
import { usePlay } from './usePlay';

/** The props of `SceneSlider`. Its value is the number at `path`, or else one of your own. */
export interface SceneSliderProps extends JoinProps, ControlProps<number>, RootProps {
  /** The number of the scene to edit, such as `'lights.key.azimuth'`. */
  path?: string;
  /** The left end. The default suits the path. */
  min?: number;
  /** The right end. A range from above 0 to a hundred times that goes by ratios, unless it has a `step`. */
  max?: number;
  /** The distance between two stops. */
  step?: number;
  /** The slider's name. Defaults to the path's last word. */
  label?: string;
  /** Follows the number. Defaults to `'°'` for an angle. */
  unit?: string;
  /** Has no frame, to sit in a sentence. */
  inline?: boolean;
  /** Sweeps by itself, with a button to pause it: round and round if the range is a full turn, else back and forth. */
  play?: boolean;
  /** The seconds that a sweep takes from end to end. Defaults to 8. */
  duration?: number;
  /** Replacements for any of the widget's other strings. */
  labels?: Partial<SceneSliderLabels>;
}

const PLAY = 'M5.5 3.5v9l7-4.5z';
const PAUSE = 'M5.5 3.5v9M10.5 3.5v9';
const NO_SCALE = { ends: [0, 1], track: /* @__PURE__ */ linearTrack(0, 1, 1) };

/** A slider for any one number of a scene, in a sentence or as a row. With `play` it sweeps by itself. */
export const SceneSlider = /* @__PURE__ */ joinable<HTMLElement, SceneSliderProps>(
  function SceneSlider(props, ref): ReactElement {
    const { value, defaultValue, onChange, onChangeEnd, path, min, max, step, ...others } = props;
    const words = typeof path === 'string' ? path : '';
    const usual = usualQuantity(words);
    const { label = usual.label, unit = usual.unit, inline, play, duration = 8, labels, ...rest } = others;
    const text = mergeLabels(LABELS, labels);
    const root = useRef<HTMLElement>(null);
    useImperativeHandle(ref, () => root.current!, []);

    const store = useContext(StoreContext);
    const isOwn = value !== undefined || defaultValue !== undefined;
    const control = useControl({ value, defaultValue, onChange, onChangeEnd }, numberBinding(path!));
    const fromScene = useStoreSlice(isOwn ? undefined : store, ({ scene, waiting }) => ({
      waiting,
      declared: present(declaredRange(scene, words)),
    }));
    const usable = !control.error && (isOwn || (fromScene && !fromScene.waiting));

    // The ends must not follow the thumb.
    const [first, setFirst] = useState<{ path?: string; value: number }>();
    if (usable && (!first || first.path !== path)) setFirst({ path, value: control.shown });
    const scale = orFault(() => {
      check(number(0.01), duration, 'duration');
      return scaleOf({ ...fromScene?.declared, ...present({ min, max, step }) }, usual, first?.value ?? usual.min ?? 0);
    }, NO_SCALE);
    const { track } = scale.value;
    const [low, high] = scale.value.ends;
    const stride = step ?? usual.step;

    const [left, setLeft] = useState<number>();
    const shown = nameOf(words).name === 'azimuth' ? azimuthOnTrack(control.shown, low, high, left) : control.shown;

    const [refusal, setRefusal] = useState<string>();
    function change(next: number): void {
      try {
        control.change(() => next);
        setLeft(next);
        setRefusal(undefined);
      } catch (thrown) {
        setRefusal(messageOf(thrown));
      }
    }

    const course = { track, duration, circles: unit === '°' && high - low === 360, stepped: stride !== undefined };
    const { playing, setPlaying } = usePlay(root, {
      course: play && usable && !scale.error ? course : undefined,
      value: shown,
      change,
      end: control.end,
    });
    const pause = (): void => void (play && setPlaying(false));

    return (
      <Panel
        {...rest}
        {...{ label, inline }}
        phrasing
        ref={root}
        kind="lw-scene-slider"
        labels={text}
        error={scale.error ?? (isOwn || store ? control.error : NO_SCENE)}
        onGestureEnd={control.end}
        // A thumb that runs away cannot be held, and a screen reader would never stop reading it.
        onFocus={(event) => {
          rest.onFocus?.(event);
          if (event.target.localName === 'input') pause();
        }}
      >
        <Slider
          {...{ label, unit, track, min: low, max: high }}
          value={shown}
          step={stride ?? stepFor(low, high)}
          onChange={(next) => {
            pause();
            change(next);
          }}
          aside={
            play && (
              <Button
                aria-label={fillIn(playing ? text.pause : text.play, { name: label })}
                onClick={() => setPlaying(!playing)}
              >
                <Icon path={playing ? PAUSE : PLAY} />
              </Button>
            )
          }
        />
        {refusal && (
          <span className="lw-error" role="alert" dir="ltr">
            {refusal}
          </span>
        )}
      </Panel>
    );
  },
);
