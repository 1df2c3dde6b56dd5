import type { ReactElement } from 'react';
import type { Angles } from '../../math/angles';
import { round } from '../../math/scalar';
import { LIGHT_TYPES } from '../../scene/defaults';
import type { CompleteLight, Light } from '../../scene/types';
import { Button } from '../fields/Button';
import { ColorField } from '../fields/ColorField';
import { linearTrack, type Track } from '../fields/numbers';
import { RadioGroup } from '../fields/RadioGroup';
import { Row } from '../fields/Row';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { VectorField } from '../fields/VectorField';
import { AttenuationField } from './AttenuationField';
import { colorOf, isDirection, recolor, retype, towardsOrigin } from './edits';
import type { LightField } from './kinds';
import type { LightControllerLabels } from './labels';

type WithoutType<T> = T extends unknown ? (light: Omit<T, 'type'>) => void : never;

/** The keys of every type of light. An editor is only shown for a light that has the keys it reads. */
export type AnyLight = { type: Light['type'] } & (WithoutType<CompleteLight> extends (light: infer All) => void
  ? All
  : never);

export interface EditorProps {
  light: AnyLight;
  text: LightControllerLabels;
  edit(update: (light: CompleteLight) => CompleteLight): void;
  set(patch: Partial<AnyLight>): void;
  angles: Angles;
  turn(angles: Partial<Angles>): void;
}

type Editor = (props: EditorProps) => ReactElement;

const POSITION = linearTrack(-5, 5, 0.05);
const SIDE = linearTrack(0, 5, 0.05);
const INTENSITY = linearTrack(0, 3, 0.01);
/** Inverse-square light from three units away needs nine times the intensity. */
const FADING_INTENSITY = linearTrack(0, 30, 0.1);

const slider =
  (
    key: 'cutoff' | 'softness' | 'exponent' | 'width' | 'height',
    track: Track,
    limits?: { max: number; unit?: string },
  ): Editor =>
  ({ light, text, set }) => (
    <Slider
      label={text[key]}
      track={track}
      min={0}
      {...limits}
      value={light[key]}
      onChange={(n) => set({ [key]: n })}
    />
  );

const angle =
  (key: keyof Angles, limit: number): Editor =>
  ({ text, angles, turn }) => (
    <Slider
      label={text[key]}
      track={linearTrack(-limit, limit, 1)}
      min={-limit}
      max={limit}
      unit="°"
      value={round(angles[key], 1)}
      onChange={(next) => turn({ [key]: next })}
    />
  );

const coefficients =
  (key: 'ambient' | 'diffuse' | 'specular'): Editor =>
  ({ light, text, set }) => (
    <ColorField label={text[key]} value={light[key] ?? light.color} onChange={(next) => set({ [key]: next })} />
  );

/** How each field of one light is edited. */
export const EDITORS: Partial<Record<LightField, Editor>> = {
  enabled: ({ light, text, set }) => (
    <Row label={text.enabled}>
      <Switch bare label={text.enabled} checked={light.enabled} onChange={(enabled) => set({ enabled })} />
    </Row>
  ),
  type: ({ light, text, edit }) => (
    <RadioGroup
      label={text.type}
      options={LIGHT_TYPES.map((type) => ({ value: type, label: text[type] }))}
      value={light.type}
      onChange={(type) => edit((current) => retype(current, type))}
    />
  ),
  color: ({ light, text, edit }) => (
    <ColorField label={text.color} value={colorOf(light)} onChange={(next) => edit((old) => recolor(old, next))} />
  ),
  intensity: ({ light, text, set }) => (
    <Slider
      label={text.intensity}
      track={light.attenuation?.linear || light.attenuation?.quadratic ? FADING_INTENSITY : INTENSITY}
      min={0}
      value={light.intensity}
      onChange={(intensity) => set({ intensity })}
    />
  ),
  position: ({ light, text, set }) => (
    <VectorField
      label={text.position}
      track={POSITION}
      value={light.position}
      onChange={(position) => set({ position })}
    />
  ),
  direction: ({ light, text, set }) => (
    <VectorField
      label={text.direction}
      accepts={isDirection}
      value={light.direction}
      onChange={(direction) => set({ direction })}
    />
  ),
  azimuth: angle('azimuth', 180),
  elevation: angle('elevation', 90),
  aim: ({ light, text, set }) => (
    <Row>
      <Button onClick={() => set({ direction: towardsOrigin(light.position) })}>{text.aim}</Button>
    </Row>
  ),
  cutoff: slider('cutoff', linearTrack(0, 180, 0.5), { max: 180, unit: '°' }),
  softness: slider('softness', linearTrack(0, 1, 0.01), { max: 1 }),
  exponent: slider('exponent', linearTrack(0, 128, 1)),
  width: slider('width', SIDE),
  height: slider('height', SIDE),
  castShadow: ({ light, text, set }) => (
    <Row label={text.castShadow}>
      <Switch
        bare
        label={text.castShadow}
        checked={light.castShadow !== false}
        onChange={(castShadow) => set({ castShadow })}
      />
    </Row>
  ),
  attenuation: ({ light, text, set }) => (
    <AttenuationField text={text} value={light.attenuation} onChange={(attenuation) => set({ attenuation })} />
  ),
  ambient: coefficients('ambient'),
  diffuse: coefficients('diffuse'),
  specular: coefficients('specular'),
};
