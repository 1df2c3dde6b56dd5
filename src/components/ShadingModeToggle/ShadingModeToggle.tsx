import { type ReactElement, type ReactNode } from 'react';
import { checkShading } from '../../scene/check';
import { ILLUMINATIONS, INTERPOLATIONS, REFLECTION_MODELS, TERMS } from '../../scene/defaults';
import { withinCastingLimit } from '../../scene/shadows';
import type { CompleteShading, Interpolation, ReflectionModel, Shading, Terms } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { FIELD_LABELS, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { RadioGroup } from '../fields/RadioGroup';
import { Switch } from '../fields/Switch';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { LABELS, type ShadingModeToggleLabels } from './labels';

/** The props of `ShadingModeToggle`. */
export interface ShadingModeToggleProps extends JoinProps, ControlProps<Shading, CompleteShading>, RootProps {
  /** The interpolations on offer, in order; all by default. `false` or an empty list hides the group. */
  interpolations?: readonly Interpolation[] | boolean;
  /** The reflection models on offer, in order; all by default. `false` or an empty list hides the group. */
  models?: readonly ReflectionModel[] | boolean;
  /** Adds a switch for each term of the equation: `true` for all four, or a list. */
  terms?: readonly (keyof Terms)[] | boolean;
  /** Adds a switch for shadows. */
  shadows?: boolean;
  /** Adds a choice between local and global illumination. */
  illumination?: boolean;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<ShadingModeToggleLabels>;
}

const check = (input: unknown): CompleteShading => checkShading(input);

function Axis({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <div className="lw-axis">
      <span className="lw-label" aria-hidden>
        {label}
      </span>
      {children}
    </div>
  );
}

/** Chooses where the lighting equation is evaluated, which equation it is, and which of its terms count. */
export const ShadingModeToggle = /* @__PURE__ */ joinable<HTMLElement, ShadingModeToggleProps>(
  function ShadingModeToggle({ value, defaultValue, onChange, onChangeEnd, ...props }, ref) {
    const { interpolations = true, models = true, terms = false, shadows, illumination, labels, ...rest } = props;
    const text = mergeLabels(LABELS, labels);
    const places = readSubset('interpolations', 'interpolation', interpolations, INTERPOLATIONS);
    const equations = readSubset('models', 'reflection model', models, REFLECTION_MODELS);
    const switches = readSubset('terms', 'term', terms, TERMS);
    const { shown, error, change, end } = useControl(
      { value, defaultValue, onChange, onChangeEnd },
      {
        check,
        read: (scene) => scene.shading,
        write: (scene, shading) => withinCastingLimit({ ...scene, shading }),
        show: (shading) => ({
          interpolation: places.names.find((name) => name === shading.interpolation),
          model: equations.names.find((name) => name === shading.model),
          on: switches.names.filter((name) => shading.terms[name]),
          shadows: shadows && shading.shadows,
          illumination: illumination ? shading.illumination : undefined,
        }),
      },
    );

    return (
      <Panel
        {...rest}
        ref={ref}
        kind="lw-shading-mode-toggle"
        label={text.title}
        labels={FIELD_LABELS}
        error={error ?? places.error ?? equations.error ?? switches.error}
        onGestureEnd={end}
      >
        {places.names.length > 0 && (
          <Axis label={text.interpolation}>
            <RadioGroup
              label={text.interpolation}
              options={places.names.map((name) => ({ value: name, label: text[name === 'phong' ? 'perPixel' : name] }))}
              value={shown.interpolation}
              onChange={(interpolation) => change((shading) => ({ ...shading, interpolation }))}
            />
          </Axis>
        )}
        {equations.names.length > 0 && (
          <Axis label={text.model}>
            <RadioGroup
              label={text.model}
              options={equations.names.map((name) => ({ value: name, label: text[name] }))}
              value={shown.model}
              onChange={(model) => change((shading) => ({ ...shading, model }))}
            />
          </Axis>
        )}
        {illumination && (
          <Axis label={text.illumination}>
            <RadioGroup
              label={text.illumination}
              options={ILLUMINATIONS.map((name) => ({ value: name, label: text[name] }))}
              value={shown.illumination}
              onChange={(next) => change((shading) => ({ ...shading, illumination: next }))}
            />
          </Axis>
        )}
        {shadows && (
          <Switch
            label={text.shadows}
            checked={Boolean(shown.shadows)}
            onChange={(on) => change((shading) => ({ ...shading, shadows: on }))}
          />
        )}
        {switches.names.length > 0 && (
          <Axis label={text.terms}>
            <span role="group" aria-label={text.terms} className="lw-terms">
              {switches.names.map((name) => (
                <Switch
                  key={name}
                  label={text[name]}
                  checked={shown.on.includes(name)}
                  onChange={(on) => change((shading) => ({ ...shading, terms: { ...shading.terms, [name]: on } }))}
                />
              ))}
            </span>
          </Axis>
        )}
      </Panel>
    );
  },
);
