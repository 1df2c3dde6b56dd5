import type { ReactNode } from 'react';
import { ONE } from '../../math/vec3';
import { resolveMaterial } from '../../scene/resolve';
import { resolveTexture } from '../../scene/resolveTexture';
import { MAG_FILTERS, MIN_FILTERS, TEXTURE_MODES, WRAPS } from '../../scene/textureOptions';
import type { ResolvedTexture } from '../../scene/resolveTexture';
import type { Material } from '../../scene/types';
import { Button } from '../fields/Button';
import { linearTrack, steppedTrack } from '../fields/numbers';
import { RadioGroup } from '../fields/RadioGroup';
import { Row } from '../fields/Row';
import { Select } from '../fields/Select';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { leadOf, setSettings, setSource, sourceOf, SURFACE_SLOTS, type Settings, type SurfaceSlot } from './edits';
import type { TextureControlsLabels } from './labels';
import { PairField } from './PairField';
import { SourceField } from './SourceField';

/** A part of `TextureControls` that `fields` can ask for. */
export type TextureField =
  | 'map'
  | 'base'
  | 'mode'
  | 'repeat'
  | 'offset'
  | 'wrap'
  | 'magFilter'
  | 'minFilter'
  | 'anisotropy'
  | 'normalMap'
  | 'strength'
  | 'greenDown'
  | 'specularMap';

interface Scope {
  material: Material;
  labels: TextureControlsLabels;
  edit(update: (material: Material) => Material): void;
}

/** Gives nothing while the material lacks the texture that the field is about. */
type Editor = (scope: Scope) => ReactNode;

const source = (slot: SurfaceSlot): Editor =>
  function Source({ material, labels, edit }) {
    return (
      <SourceField
        {...{ slot, labels }}
        value={sourceOf(material[slot])}
        onChange={(next) => edit((current) => setSource(current, slot, next))}
      />
    );
  };

/** An editor of one slot's settings, or of all the maps' at once, which keeps them lined up. */
function setting(
  slot: SurfaceSlot | 'all',
  render: (texture: ResolvedTexture, set: (settings: Settings) => void, labels: TextureControlsLabels) => ReactNode,
): Editor {
  return ({ material, labels, edit }) => {
    const texture = slot === 'all' ? leadOf(material) : material[slot];
    const slots = slot === 'all' ? SURFACE_SLOTS : [slot];
    const set = (settings: Settings): void => edit((current) => setSettings(current, slots, settings));
    return texture && render(resolveTexture(texture, 'map'), set, labels);
  };
}

function choice<K extends 'mode' | 'wrap' | 'magFilter' | 'minFilter'>(
  key: K,
  names: readonly ResolvedTexture[K][],
): Editor {
  return setting(key === 'mode' ? 'map' : 'all', (texture, set, labels) => {
    const field = {
      label: labels[key],
      value: texture[key] as string,
      options: names.map((name) => ({
        value: name as string,
        label: name === 'repeat' ? labels.wrapRepeat : labels[name],
      })),
      onChange: (name: string) => set({ [key]: name }),
    };
    return names.length > 3 ? (
      <Select {...field} />
    ) : (
      <Row label={field.label}>
        <RadioGroup {...field} />
      </Row>
    );
  });
}

function base({ material, labels, edit }: Scope): ReactNode {
  if (!material.map) return undefined;
  const { ambient, diffuse } = resolveMaterial(material);
  const isWhite = [...ambient, ...diffuse].every((coefficient) => coefficient === 1);
  return (
    <Row label={labels.base}>
      <Button disabled={isWhite} onClick={() => edit((current) => ({ ...current, ambient: ONE, diffuse: ONE }))}>
        {labels.makeWhite}
      </Button>
    </Row>
  );
}

const REPEATS = [0.25, 0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 12, 16, 24, 32];

/** In the order that they are shown. */
export const createEditors = (): Record<TextureField, Editor> => ({
  map: source('map'),
  base,
  mode: choice('mode', TEXTURE_MODES),
  repeat: setting('all', ({ repeat }, set, labels) => (
    <PairField
      label={labels.repeat}
      labels={labels}
      track={steppedTrack(REPEATS)}
      value={repeat}
      onChange={(next) => set({ repeat: next })}
    />
  )),
  offset: setting('all', ({ offset }, set, labels) => (
    <PairField
      label={labels.offset}
      labels={labels}
      track={linearTrack(-1, 1, 0.01)}
      value={offset}
      onChange={(next) => set({ offset: next })}
    />
  )),
  wrap: choice('wrap', WRAPS),
  magFilter: choice('magFilter', MAG_FILTERS),
  minFilter: choice('minFilter', MIN_FILTERS),
  anisotropy: setting('all', ({ anisotropy }, set, labels) => (
    <Slider
      label={labels.anisotropy}
      track={steppedTrack([1, 2, 4, 8, 16])}
      min={1}
      max={16}
      value={anisotropy}
      onChange={(next) => set({ anisotropy: next })}
    />
  )),
  normalMap: source('normalMap'),
  strength: setting('normalMap', ({ strength }, set, labels) => (
    <Slider
      label={labels.strength}
      track={linearTrack(0, 3, 0.05)}
      value={strength}
      onChange={(next) => set({ strength: next })}
    />
  )),
  greenDown: setting('normalMap', ({ greenDown }, set, labels) => (
    <Row>
      <Switch label={labels.greenDown} checked={greenDown} onChange={(next) => set({ greenDown: next })} />
    </Row>
  )),
  specularMap: source('specularMap'),
});
