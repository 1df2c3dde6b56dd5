import type { ReactElement } from 'react';
import { DEFAULT_BACKGROUND, OVERFLOWS, VIEWS } from '../../scene/defaults';
import type { Scene, Shading } from '../../scene/types';
import { ColorField } from '../fields/ColorField';
import { Heading } from '../fields/Heading';
import { linearTrack } from '../fields/numbers';
import { Panel } from '../fields/Panel';
import { Select } from '../fields/Select';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { useStoreSlice } from '../state/context';
import type { SceneStore } from '../state/store';
import { hasFloor, withFloor } from './floor';
import type { LightingStudioLabels } from './labels';

const COUNTS = {
  bounces: { track: linearTrack(0, 8, 1), min: 0, max: 32 },
  samples: { track: linearTrack(8, 512, 8), min: 1, max: 65_536 },
};

/** The parts of a scene that no public widget edits. */
export function OutputPanel({ store, text }: { store: SceneStore; text: LightingStudioLabels }): ReactElement {
  const { shading, background, projection, floor } = useStoreSlice(store, ({ scene }) => ({
    shading: scene.shading,
    background: scene.background,
    projection: scene.camera.projection,
    floor: hasFloor(scene),
  }));
  const set = (changes: Scene): void => store.set((scene) => ({ ...scene, ...changes }));
  const shade = (changes: Shading): void => set({ shading: { ...shading, ...changes } });
  const optionsOf = <T extends (typeof VIEWS | typeof OVERFLOWS)[number]>(
    names: readonly T[],
  ): { value: T; label: string }[] => names.map((value) => ({ value, label: text[value] }));

  return (
    <Panel kind="lw-studio-output" label={text.output} labels={text} onGestureEnd={store.end}>
      <Heading title={text.output} />
      {shading.illumination === 'global' &&
        (['bounces', 'samples'] as const).map((key) => (
          <Slider
            key={key}
            label={text[key]}
            {...COUNTS[key]}
            value={shading[key]}
            onChange={(n) => shade({ [key]: Math.round(n) })}
          />
        ))}
      <Select label={text.show} options={optionsOf(VIEWS)} value={shading.view} onChange={(view) => shade({ view })} />
      <Select
        label={text.overflow}
        options={optionsOf(OVERFLOWS)}
        value={shading.overflow}
        onChange={(overflow) => shade({ overflow })}
      />
      <ColorField
        label={text.background}
        value={background === 'transparent' ? DEFAULT_BACKGROUND : background}
        onChange={(next) => set({ background: next })}
      />
      <Switch label={text.floor} checked={floor} onChange={(on) => store.set((scene) => withFloor(scene, on))} />
      <Switch
        label={text.srgb}
        checked={shading.gamma === 'srgb'}
        onChange={(on) => shade({ gamma: on ? 'srgb' : 'none' })}
      />
      <Switch
        label={text.orthographic}
        checked={projection === 'orthographic'}
        onChange={(on) =>
          store.set((scene) => ({
            ...scene,
            camera: { ...scene.camera, projection: on ? 'orthographic' : 'perspective' },
          }))
        }
      />
    </Panel>
  );
}
