import { forwardRef } from 'react';
import { check, number } from '../../scene/check/values';
import { resolveMaterial } from '../../scene/resolve';
import type { Material, PresetName } from '../../scene/types';
import { Key, Vector } from '../diagram/marks';
import { brief } from '../diagram/shapes';
import { orFault, useOwnValue } from '../state/useOwnValue';
import { readSubset } from '../fields/choices';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { materialBinding } from '../MaterialPicker/binding';
import { useControl, type ControlProps } from '../state/useControl';
import { LABELS, type LobePlotLabels } from './labels';
import { lobeOf, LOOKS } from './lobes';
import { CurvePlot, PolarPlot } from './plots';

/** The props of `LobePlot`. Its value is the angle of incidence, from 0° to 89°, and starts at 40°. */
export interface LobePlotProps extends ControlProps<number>, RootProps {
  /** The id of the provider's object whose material is shown. Defaults to the first object. */
  object?: string;
  /** Shown in place of the provider's material. */
  material?: PresetName | Material;
  /** Shown in place of any material's exponent. */
  shininess?: number;
  /** Gives Blinn's model an exponent of its own: a number, or `'matched'` for four times Phong's. */
  blinnShininess?: number | 'matched';
  /** The models to show; both by default. */
  models?: readonly ('phong' | 'blinn')[];
  /** The plots to show; both by default. */
  plots?: readonly ('polar' | 'curves')[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<LobePlotLabels>;
}

const MODELS = ['phong', 'blinn'] as const;
const PLOTS = ['polar', 'curves'] as const;
/** At 90° the light no longer reaches the surface. */
const STEEPEST = 89;

const checkIncidence = (input: unknown): number => check(number(0, STEEPEST), input, 'value');

/** The shape of a highlight, in polar form and as curves, under Phong's model and Blinn's. */
export const LobePlot = /* @__PURE__ */ forwardRef<HTMLElement, LobePlotProps>(function LobePlot(
  { value, defaultValue, onChange, onChangeEnd, ...props },
  ref,
) {
  const { object, material, shininess, blinnShininess, models = MODELS, plots = PLOTS, labels, ...rest } = props;
  const text = mergeLabels(LABELS, labels);
  const chosen = readSubset('models', 'model', models, MODELS);
  const forms = readSubset('plots', 'plot', plots, PLOTS);
  const angle = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, 40, checkIncidence);
  const followed = useControl(
    { value: material ?? (shininess === undefined ? undefined : {}) },
    { ...materialBinding(object, false), show: (one) => resolveMaterial(one).shininess },
  );
  const exponents = orFault(
    () => {
      const phong = check(number(0), shininess ?? followed.shown, 'shininess');
      if (blinnShininess === 'matched') return { phong, blinn: 4 * phong };
      return { phong, blinn: check(number(0), blinnShininess ?? phong, 'blinnShininess') };
    },
    { phong: 1, blinn: 1 },
  );

  const incidence = angle.shown;
  const lobes = chosen.names.map((model) => lobeOf(model, exponents.value[model], incidence));
  // 0⁰ is 1, so an exponent of 0 is never cut off.
  const cutoff = chosen.names.includes('phong') && exponents.value.phong > 0 ? incidence - 90 : undefined;
  const figure = { lobes, incidence, cutoff };
  const words = { angle: brief(incidence) };
  const slider = {
    symbol: 'l',
    label: text.incidence,
    value: incidence,
    spoken: `${words.angle}°`,
    min: 0,
    max: STEEPEST,
    step: 1,
    onChange: (next: number): void => angle.change(() => next),
    onEnd: angle.end,
  };
  const hasPolar = forms.names.includes('polar');

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-lobe-plot"
      label={text.title}
      labels={FIELD_LABELS}
      error={angle.error ?? followed.error ?? exponents.error ?? chosen.error ?? forms.error}
      onGestureEnd={angle.end}
    >
      {hasPolar && <PolarPlot {...figure} slider={slider} description={fillIn(text.polar, words)} />}
      {forms.names.includes('curves') && (
        <CurvePlot
          {...figure}
          slider={hasPolar ? undefined : slider}
          title={text.eyeAngle}
          description={fillIn(text.curves, words)}
        />
      )}
      <div className="lw-diagram-keys">
        {lobes.map((lobe) => {
          const { symbol, line, pair } = LOOKS[lobe.model];
          const reading = lobe.shininess ? fillIn(text.halfWidth, { angle: brief(lobe.halfWidth) }) : '–';
          return (
            <Key key={lobe.model} {...{ symbol, line, reading }} name={text[lobe.model]}>
              (<Vector name={pair[0]} /> · <Vector name={pair[1]} />)<sup>{Number(lobe.shininess.toPrecision(4))}</sup>
            </Key>
          );
        })}
        {chosen.names.includes('phong') && (
          <Key symbol="ambient" line="area" name={text.cutoff}>
            <Vector name="r" /> · <Vector name="v" /> &lt; 0
          </Key>
        )}
      </div>
    </Panel>
  );
});
