import { Fragment } from 'react';
import type { Material, PresetName } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { Heading } from '../fields/Heading';
import { mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { materialBinding, sideFault, type MaterialTargetProps } from '../MaterialPicker/binding';
import { editMaterial } from '../MaterialPicker/presets';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { createEditors, type TextureField } from './editors';
import { sourceOf } from './edits';
import { LABELS, type TextureControlsLabels } from './labels';
import { choiceOf } from './SourceField';

/** The props of `TextureControls`. */
export interface TextureControlsProps
  extends JoinProps, ControlProps<PresetName | Material>, MaterialTargetProps, RootProps {
  /** The parts to show, in order. A single one has no frame and can sit inside a paragraph. */
  fields?: readonly TextureField[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<TextureControlsLabels>;
}

const EDITORS = /* @__PURE__ */ createEditors();

/** Lays a pattern or the reader's own image on a material, with its filters, placement and matching maps. */
export const TextureControls = /* @__PURE__ */ joinable<HTMLElement, TextureControlsProps>(function TextureControls(
  { value, defaultValue, onChange, onChangeEnd, object, side = 'front', fields, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const title = side === 'back' ? text.backTitle : text.title;
  const parts = readSubset('fields', 'field', fields ?? true, Object.keys(EDITORS) as TextureField[]);
  const inline = Array.isArray(fields) && fields.length === 1;
  const { shown, error, change, end } = useControl(
    { value, defaultValue, onChange, onChangeEnd },
    materialBinding(object, side === 'back'),
  );

  const material = editMaterial(shown, {});
  const edit = (update: (current: Material) => Material): void =>
    change((current) => update(editMaterial(current, {})));
  const editors = parts.names.map((field) => EDITORS[field]({ material, labels: text, edit }));

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-texture-controls"
      label={title}
      labels={text}
      inline={inline}
      error={error ?? parts.error ?? sideFault(side)}
      onGestureEnd={end}
    >
      {!inline && (
        <Heading title={title}>
          <span className="lw-note">{text[choiceOf(sourceOf(material.map))]}</span>
        </Heading>
      )}
      {parts.names.map((field, index) => (
        // The key drops a file that is still being read when the widget turns to another material.
        <Fragment key={`${field} ${side} ${object}`}>{editors[index]}</Fragment>
      ))}
      {editors.length > 0 && !editors.some(Boolean) && <span className="lw-note">{text.noTexture}</span>}
    </Panel>
  );
});
