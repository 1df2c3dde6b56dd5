import { useCallback, type ReactElement } from 'react';
import { check, number, oneOf } from '../../scene/check/values';
import { resolveMaterial } from '../../scene/resolve';
import type { Material, PresetName, With } from '../../scene/types';
import { needCode, type Need } from '../../stage/assets';
import { brief } from '../diagram/shapes';
import { Sheet } from '../diagram/Sheet';
import { orFault, useOwnValue } from '../state/useOwnValue';
import { readSubset } from '../fields/choices';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { linearTrack } from '../fields/numbers';
import { Slider } from '../fields/Slider';
import { Panel, type RootProps } from '../fields/Panel';
import { materialBinding } from '../MaterialPicker/binding';
import { useLoaded } from '../shared/useLoaded';
import { useStable } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { LABELS, type LobePlotLabels, type LobeText } from './labels';
import { Legend } from './Legend';
import { classicLobe, isClassic } from './lobes';
import { CurvePlot, HEIGHTS, PolarPlot } from './plots';
import { scaleFor } from './scale';
import { followsMirror, subjectsOf, USUAL_MODELS, type PlottedModel } from './subjects';

/** The props of `LobePlot`. Its value is the angle of incidence, from 0° to 89°, and starts at 40°. */
export interface LobePlotProps extends JoinProps, ControlProps<number>, RootProps {
  /** The id of the provider's object whose material is shown. Defaults to the first object. */
  object?: string;
  /** Shown in place of the provider's material. */
  material?: PresetName | Material;
  /** Shown in place of any material's exponent. */
  shininess?: number;
  /** Gives Blinn's model an exponent of its own: a number, or `'matched'` for four times Phong's. */
  blinnShininess?: number | 'matched';
  /**
   * Up to four: names, custom models, or materials with a `model` and numbers of their own. Defaults to the material's
   * own model, or else to Phong's and Blinn's.
   */
  models?: readonly PlottedModel[];
  /** `'solid'` is the lobe in space, and `'energy'` the share of the light that is reflected. Defaults to the other two. */
  plots?: readonly ('polar' | 'curves' | 'solid' | 'energy')[];
  /** `'log'` shows four powers of ten of each lobe. Defaults to `'linear'`. */
  scale?: 'linear' | 'log';
  /** Replacements for any of the widget's strings. */
  labels?: Partial<LobePlotLabels>;
}

const USUAL_PLOTS = ['polar', 'curves'] as const;
const PLOTS = ['polar', 'curves', 'solid', 'energy'] as const;
/** At 90° the light no longer reaches the surface. */
const STEEPEST = 89;

const INCIDENCE = /* @__PURE__ */ linearTrack(0, STEEPEST, 1);

const checkIncidence = (input: unknown): number => check(number(0, STEEPEST), input, 'value');

/** Only the share of light that is reflected depends on a material's colours. */
function numbersOf(source: PresetName | Material, withColors: boolean): With<Material, 'shininess'> {
  const { model, shininess, roughness, diffuse, specular } = resolveMaterial(source);
  return { model, shininess, roughness, ...(withColors && { diffuse, specular }) };
}

/** The shape of a highlight under up to four reflection models, and how much of the light each gives back. */
export const LobePlot = /* @__PURE__ */ joinable<HTMLElement, LobePlotProps>(function LobePlot(
  { value, defaultValue, onChange, onChangeEnd, ...props },
  ref,
) {
  const { object, material, shininess, blinnShininess, models, plots, scale = 'linear', labels, ...rest } = props;
  const text = mergeLabels<LobeText>(LABELS, labels);
  const forms = readSubset('plots', 'plot', plots ?? USUAL_PLOTS, PLOTS);
  const [polar, curves, solid, energy] = PLOTS.map((form) => forms.names.includes(form));
  const angle = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, 40, checkIncidence);
  const followed = useControl(
    { value: material ?? (shininess === undefined ? undefined : {}) },
    { ...materialBinding(object, false), show: (one) => numbersOf(one, energy) },
  );
  const chosen = orFault(() => {
    check(oneOf('scale', ['linear', 'log']), scale, 'scale');
    const base = { ...followed.shown, shininess: check(number(0), shininess ?? followed.shown.shininess, 'shininess') };
    const exponent =
      blinnShininess === 'matched'
        ? 4 * base.shininess
        : check(number(0), blinnShininess ?? base.shininess, 'blinnShininess');
    return subjectsOf(models ?? (base.model ? [base.model] : USUAL_MODELS), base, exponent);
  }, []);
  const subjects = chosen.value;
  const incidence = angle.shown;

  const request = useStable(
    solid || energy || !subjects.every(isClassic) ? { subjects, incidence, solid, energy } : undefined,
  );
  const late = useLoaded(
    useCallback(
      (need: Need) => {
        const code = request && needCode(need, 'lobe plots', () => import('./later'));
        return code && { code, ...code.measureAll(request, need) };
      },
      [request],
    ),
  );
  const measured = request && late.value;

  const found = subjects.map((one, i) => (isClassic(one) ? classicLobe(one, incidence) : measured?.lobes[i]));
  const lobes = found.filter((lobe) => lobe !== undefined);
  const strongest = Math.max(
    0,
    ...lobes.flatMap(({ samples }) => samples.map(([, strength]) => strength)),
    ...(measured?.solids ?? []).flatMap(({ rings }) => rings.flat().map(({ strength }) => strength)),
  );
  const mirrored = subjects.filter((one) => followsMirror(one) && isClassic(one));
  // 0⁰ is 1, so an exponent of 0 is never cut off.
  const cutoff = mirrored.some((one) => one.material.shininess > 0) ? incidence - 90 : undefined;
  const figure = { lobes, incidence, cutoff, scale: scaleFor(strongest, scale === 'log') };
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
  // The first plot that has a place for it holds the handle.
  const holder = polar ? 'polar' : curves ? 'curves' : 'energy';
  const awaited = (form: 'solid' | 'energy'): ReactElement => (
    <Sheet height={HEIGHTS[form]} description={fillIn(text[form], words)}>
      {null}
    </Sheet>
  );

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-lobe-plot"
      label={text.title}
      labels={FIELD_LABELS}
      error={angle.error ?? followed.error ?? chosen.error ?? forms.error ?? late.error?.message}
      onGestureEnd={angle.end}
    >
      {polar && <PolarPlot {...figure} slider={slider} description={fillIn(text.polar, words)} />}
      {curves && (
        <CurvePlot
          {...figure}
          slider={holder === 'curves' ? slider : undefined}
          title={text.eyeAngle}
          description={fillIn(text.curves, words)}
        />
      )}
      {solid &&
        (measured ? (
          <measured.code.SolidPlot
            {...figure}
            solids={measured.solids}
            label={text.turn}
            description={fillIn(text.solid, words)}
          />
        ) : (
          awaited('solid')
        ))}
      {solid && !polar && !curves && !energy && (
        <Slider
          {...{ label: text.incidence, value: incidence, min: 0, max: STEEPEST, unit: '°' }}
          track={INCIDENCE}
          onChange={slider.onChange}
        />
      )}
      {energy &&
        (measured ? (
          <measured.code.EnergyPlot
            energies={measured.energies}
            incidence={incidence}
            slider={holder === 'energy' ? slider : undefined}
            title={text.incidence}
            excess={text.excess}
            description={fillIn(text.energy, words)}
          />
        ) : (
          awaited('energy')
        ))}
      <Legend
        {...{ subjects, text }}
        lobes={energy && !polar && !curves && !solid ? undefined : found}
        shares={energy ? subjects.map((_, i) => measured?.energies[i]?.share) : undefined}
        hasCutoff={mirrored.length > 0 && (polar || curves)}
      />
    </Panel>
  );
});
