import { useContext } from 'react';
import { resolveMaterial } from '../../scene/resolve';
import type { CustomModel, Material, ModelName } from '../../scene/types';
import { mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { materialBinding, sideFault, type MaterialTargetProps } from '../MaterialPicker/binding';
import { StoreContext, useStoreSlice } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { modelBinding } from './binding';
import { LABELS, type ModelEditorLabels } from './labels';
import { Workbench } from './Workbench';

/** The props of `ModelEditor`. A built-in model's name stands for its source. */
export interface ModelEditorProps
  extends JoinProps, ControlProps<ModelName | CustomModel, CustomModel>, MaterialTargetProps, RootProps {
  /** Replacements for any of the widget's strings. */
  labels?: Partial<ModelEditorLabels>;
}

const PLAIN: Material = {};

/** Edits a reflection model's GLSL and parameters. Only code that compiles and ends becomes its value. */
export const ModelEditor = /* @__PURE__ */ joinable<HTMLElement, ModelEditorProps>(function ModelEditor(
  { value, defaultValue, onChange, onChangeEnd, object, side = 'front', labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const isBack = side === 'back';
  const control = useControl({ value, defaultValue, onChange, onChangeEnd }, modelBinding(object, isBack));
  const material = useStoreSlice(useContext(StoreContext), ({ scene }): Material => {
    const { diffuse, specular, shininess, roughness } = resolveMaterial(materialBinding(object, isBack).read(scene));
    return { diffuse, specular, shininess, roughness };
  });

  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-model-editor"
      label={text.title}
      labels={text}
      error={control.error ?? sideFault(side)}
      onGestureEnd={control.end}
    >
      <Workbench key={`${object} ${side}`} control={control} material={material ?? PLAIN} text={text} />
    </Panel>
  );
});
