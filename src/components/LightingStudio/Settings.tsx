import { useState, type ReactElement, type ReactNode } from 'react';
import { RadioGroup } from '../fields/RadioGroup';
import { Select } from '../fields/Select';
import { LightController } from '../LightController/LightController';
import { FIELDS, MaterialPicker } from '../MaterialPicker/MaterialPicker';
import { MipmapPyramid } from '../MipmapPyramid/MipmapPyramid';
import { ShadingModeToggle } from '../ShadingModeToggle/ShadingModeToggle';
import { ShapePicker } from '../ShapePicker/ShapePicker';
import { useStoreSlice } from '../state/context';
import type { SceneStore } from '../state/store';
import { TextureControls } from '../TextureControls/TextureControls';
import { SECTIONS, type LightingStudioLabels, type Section } from './labels';
import { OutputPanel } from './OutputPanel';

interface Props {
  store: SceneStore;
  object: string | undefined;
  onObject(id: string): void;
  text: LightingStudioLabels;
}

/** The controls, a section at a time. */
export function Settings({ store, object, onObject, text }: Props): ReactElement {
  const [section, setSection] = useState<Section>('material');
  const ids = useStoreSlice(store, ({ scene }) => scene.objects.map(({ id }) => id));
  const hasMap = useStoreSlice(store, ({ scene }) => {
    const { material } = scene.objects.find(({ id }) => id === object) ?? {};
    return typeof material === 'object' && material.map !== undefined;
  });
  const { widgets } = text;
  const models = <ShadingModeToggle labels={widgets.ShadingModeToggle} />;
  const contents: Record<Section, ReactNode> = {
    material: (
      <>
        <MaterialPicker object={object} fields={FIELDS} labels={widgets.MaterialPicker} />
        {models}
      </>
    ),
    lights: <LightController labels={widgets.LightController} />,
    shape: (
      <>
        <ShapePicker object={object} labels={widgets.ShapePicker} />
        {models}
      </>
    ),
    texture: (
      <>
        <TextureControls object={object} labels={widgets.TextureControls} />
        {hasMap && <MipmapPyramid object={object} labels={widgets.MipmapPyramid} />}
      </>
    ),
    shading: (
      <>
        <ShadingModeToggle terms shadows illumination labels={widgets.ShadingModeToggle} />
        <OutputPanel store={store} text={text} />
      </>
    ),
  };

  return (
    <div className="lw-studio-settings">
      <RadioGroup<Section>
        label={text.sections}
        options={SECTIONS.map((value) => ({ value, label: text[value] }))}
        value={section}
        onChange={setSection}
      />
      {ids.length > 1 && section !== 'lights' && section !== 'shading' && (
        <Select
          label={text.object}
          options={ids.map((id) => ({ value: id, label: id }))}
          value={object!}
          onChange={onObject}
        />
      )}
      {contents[section]}
    </div>
  );
}
