import { useMemo, useState, type ReactNode } from 'react';
import { DEFAULT_ROUGHNESS } from '../../scene/defaults';
import { hasLateModel, resolveMaterial } from '../../scene/resolve';
import type { Material, PresetName } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { ColorField } from '../fields/ColorField';
import { Heading } from '../fields/Heading';
import { mergeLabels } from '../fields/labels';
import { linearTrack, logTrack } from '../fields/numbers';
import { Panel, type RootProps } from '../fields/Panel';
import { RadioGroup } from '../fields/RadioGroup';
import { Slider } from '../fields/Slider';
import { Swatch as SwatchPicture } from '../shared/Swatch';
import { useStable } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { materialBinding, sideFault, type MaterialTargetProps } from './binding';
import { LABELS, presetLabel, type MaterialPickerLabels } from './labels';
import { ModelMenu } from './ModelMenu';
import { applySwatch, editMaterial, findSwatch, readPresets, type PresetEntry, type Swatch } from './presets';

/** A part of `MaterialPicker` that `fields` can ask for. */
export type MaterialField =
  'presets' | 'ambient' | 'diffuse' | 'specular' | 'emission' | 'shininess' | 'opacity' | 'model' | 'roughness';

/** The props of `MaterialPicker`. */
export interface MaterialPickerProps
  extends JoinProps, ControlProps<PresetName | Material>, MaterialTargetProps, RootProps {
  /** The swatches, in order: preset names or `{ name, material }`. Defaults to all 24 presets. */
  presets?: readonly PresetEntry[];
  /** The parts to show, in order. A single one has no frame and can sit inside a paragraph. By default `model` and `roughness` show only for a material that uses them. */
  fields?: readonly MaterialField[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<MaterialPickerLabels>;
}

export const FIELDS: readonly MaterialField[] = [
  'presets',
  'model',
  'ambient',
  'diffuse',
  'specular',
  'emission',
  'shininess',
  'roughness',
  'opacity',
];
const BALL = { type: 'sphere', segments: 32 } as const;
const SHARE = linearTrack(0, 1, 0.01);
const SHININESS = logTrack(1, 1000);

/** Chooses a material from swatches, and edits each of its coefficients. */
export const MaterialPicker = /* @__PURE__ */ joinable<HTMLElement, MaterialPickerProps>(function MaterialPicker(
  { value, defaultValue, onChange, onChangeEnd, object, side = 'front', presets, fields, labels, ...rest },
  ref,
) {
  const text = mergeLabels<typeof LABELS>(LABELS, labels);
  const title = side === 'back' ? text.backTitle : text.title;
  const parts = readSubset('fields', 'field', fields ?? true, FIELDS);
  const inline = Array.isArray(fields) && fields.length === 1;
  const { swatches, error: presetsError } = useStable(useMemo(() => readPresets(presets), [presets]));
  const { shown, error, change, end } = useControl(
    { value, defaultValue, onChange, onChangeEnd },
    materialBinding(object, side === 'back'),
  );

  const material = resolveMaterial(shown);
  const chosen = findSwatch(swatches, shown);
  const nameOf = ({ name, preset }: Swatch): string => (preset ? presetLabel(preset, text) : name);
  const unlisted = typeof shown === 'string' ? presetLabel(shown, text) : text.custom;

  const inUse = {
    model: material.model !== undefined,
    roughness: material.roughness !== undefined || hasLateModel(material),
  };
  // Once shown they stay, or the menu would vanish from under the reader who chose the scene's model.
  const [seen, setSeen] = useState(inUse);
  if ((inUse.model && !seen.model) || (inUse.roughness && !seen.roughness)) {
    setSeen({ model: inUse.model || seen.model, roughness: inUse.roughness || seen.roughness });
  }

  function renderField(field: MaterialField): ReactNode {
    if (!fields && (field === 'model' || field === 'roughness') && !seen[field]) return null;
    if (field === 'model') return <ModelMenu key={field} model={material.model} change={change} text={text} />;
    if (field !== 'presets') {
      const label = text[field];
      const edit = (next: unknown): void => change((current) => editMaterial(current, { [field]: next }));
      if (field === 'opacity' || field === 'roughness') {
        return (
          <Slider
            key={field}
            label={label}
            track={SHARE}
            min={0}
            max={1}
            value={material[field] ?? DEFAULT_ROUGHNESS}
            onChange={edit}
          />
        );
      }
      return field === 'shininess' ? (
        <Slider key={field} label={label} track={SHININESS} min={0} value={material[field]} onChange={edit} />
      ) : (
        <ColorField key={field} label={label} value={material[field]} onChange={edit} />
      );
    }
    if (swatches.length === 0) return null;
    return (
      <RadioGroup
        key={field}
        className="lw-swatches"
        label={text.presets}
        options={swatches.map((swatch) => ({
          value: swatch.name,
          label: nameOf(swatch),
          picture: <SwatchPicture geometry={BALL} material={swatch.material} />,
        }))}
        value={chosen?.name}
        onChange={(name) => change((current) => applySwatch(swatches, name, current))}
      />
    );
  }

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-material-picker"
      label={title}
      labels={text}
      inline={inline}
      error={error ?? parts.error ?? presetsError ?? sideFault(side)}
      onGestureEnd={end}
    >
      {!inline && (
        <Heading title={title}>
          <span className="lw-note">{chosen ? nameOf(chosen) : unlisted}</span>
        </Heading>
      )}
      {parts.names.map(renderField)}
    </Panel>
  );
});
