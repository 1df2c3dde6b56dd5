import { forwardRef, useMemo, type ReactNode } from 'react';
import { resolveMaterial } from '../../scene/resolve';
import type { Material, PresetName } from '../../scene/types';
import { noSuch, readSubset } from '../fields/choices';
import { ColorField } from '../fields/ColorField';
import { Heading } from '../fields/Heading';
import { mergeLabels } from '../fields/labels';
import { logTrack } from '../fields/numbers';
import { Panel, type RootProps } from '../fields/Panel';
import { RadioGroup } from '../fields/RadioGroup';
import { Slider } from '../fields/Slider';
import { useStable } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { materialBinding } from './binding';
import { LABELS, presetLabel, type MaterialPickerLabels } from './labels';
import { MaterialBall } from './MaterialBall';
import { editMaterial, findSwatch, readPresets, type PresetEntry, type Swatch } from './presets';

/** A part of `MaterialPicker` that `fields` can ask for. */
export type MaterialField = 'presets' | 'ambient' | 'diffuse' | 'specular' | 'emission' | 'shininess';

/** The props of `MaterialPicker`. */
export interface MaterialPickerProps extends ControlProps<PresetName | Material>, RootProps {
  /** The id of the provider's object to edit. Defaults to the first object. */
  object?: string;
  /** `'back'` edits the object's `backMaterial`. */
  side?: 'front' | 'back';
  /** The swatches, in order: preset names or `{ name, material }`. Defaults to all 24 presets. */
  presets?: readonly PresetEntry[];
  /** The parts to show, in order. A single one has no frame and can sit inside a paragraph. */
  fields?: readonly MaterialField[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<MaterialPickerLabels>;
}

const FIELDS: readonly MaterialField[] = ['presets', 'ambient', 'diffuse', 'specular', 'emission', 'shininess'];
const SIDES = ['front', 'back'];
const SHININESS = logTrack(1, 1000);

/** Chooses a material from swatches, and edits each of its coefficients. */
export const MaterialPicker = forwardRef<HTMLElement, MaterialPickerProps>(function MaterialPicker(
  { value, defaultValue, onChange, onChangeEnd, object, side = 'front', presets, fields, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const title = side === 'back' ? text.backTitle : text.title;
  const parts = readSubset('fields', 'field', fields ?? true, FIELDS);
  const inline = Array.isArray(fields) && fields.length === 1;
  const { swatches, error: presetsError } = useStable(useMemo(() => readPresets(presets), [presets]));
  const sideError = SIDES.includes(side) ? undefined : noSuch('side', 'side', side, SIDES);
  const { shown, error, change, end } = useControl(
    { value, defaultValue, onChange, onChangeEnd },
    materialBinding(object, side === 'back'),
  );

  const material = resolveMaterial(shown);
  const chosen = findSwatch(swatches, shown);
  const nameOf = ({ name, preset }: Swatch): string => (preset ? presetLabel(preset, text) : name);
  const unlisted = typeof shown === 'string' ? presetLabel(shown, text) : text.custom;

  function renderField(field: MaterialField): ReactNode {
    if (field !== 'presets') {
      const label = text[field];
      const edit = (next: unknown): void => change((current) => editMaterial(current, { [field]: next }));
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
          picture: <MaterialBall material={swatch.material} />,
        }))}
        value={chosen?.name}
        onChange={(name) => change(() => swatches.find((swatch) => swatch.name === name)!.material)}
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
      error={error ?? parts.error ?? presetsError ?? sideError}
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
