import { useState, type ReactElement } from 'react';
import type { CompleteLight } from '../../scene/types';
import { directionOf, sourceOf } from './angles';
import { EDITORS, type AnyLight, type EditorProps } from './editors';
import { hasField, type LightField } from './kinds';

interface LightFieldsProps extends Pick<EditorProps, 'text' | 'edit'> {
  light: CompleteLight;
  fields: readonly LightField[];
}

/** Those of `fields` that this light has. Give it the light's id as its key, so that no draft passes to the next. */
export function LightFields({ light, fields, text, edit }: LightFieldsProps): ReactElement {
  const [poleAzimuth, setPoleAzimuth] = useState(0);
  const angles = sourceOf('direction' in light ? light.direction : [0, -1, 0], poleAzimuth);
  // 180° and −180° are one direction; the thumb stays at the end where it was left.
  if (Math.abs(angles.azimuth - poleAzimuth) === 360) angles.azimuth = poleAzimuth;

  const set: EditorProps['set'] = (patch) => edit((current) => ({ ...current, ...patch }) as CompleteLight);
  const turn: EditorProps['turn'] = (patch) => {
    const next = { ...angles, ...patch };
    setPoleAzimuth(next.azimuth);
    set({ direction: directionOf(next) });
  };

  return (
    <>
      {fields.map((field) => {
        const Editor = hasField(light.type, field) && EDITORS[field];
        return Editor && <Editor key={field} light={light as AnyLight} {...{ text, edit, set, angles, turn }} />;
      })}
    </>
  );
}
