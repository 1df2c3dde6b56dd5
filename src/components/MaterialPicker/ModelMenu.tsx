import { useState, type ReactElement } from 'react';
import { MODEL_NAMES } from '../../scene/defaults';
import type { CustomModel, Material, ModelName, PresetName } from '../../scene/types';
import { Select } from '../fields/Select';
import type { LABELS } from './labels';
import { editMaterial } from './presets';

interface Props {
  model: Material['model'];
  change(update: (current: PresetName | Material) => Material): void;
  text: typeof LABELS;
}

/** Chooses a material's own model. An author's stays on offer after another is tried, so its code is not lost. */
export function ModelMenu({ model, change, text }: Props): ReactElement {
  const [custom, setCustom] = useState<CustomModel>();
  if (typeof model === 'object' && model !== custom) setCustom(model);

  function choose(name: ModelName | 'scene' | 'custom'): void {
    change((current) => {
      const { model: _, ...rest } = editMaterial(current, {});
      return name === 'scene' ? rest : { ...rest, model: name === 'custom' ? custom : name };
    });
  }

  return (
    <Select
      label={text.model}
      options={[
        { value: 'scene', label: text.sceneModel },
        ...MODEL_NAMES.map((value) => ({ value, label: text[value] })),
        ...(custom ? [{ value: 'custom' as const, label: custom.name ?? text.customModel }] : []),
      ]}
      value={typeof model === 'object' ? 'custom' : (model ?? 'scene')}
      onChange={choose}
    />
  );
}
