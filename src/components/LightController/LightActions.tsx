import type { ReactElement } from 'react';
import { MAX_LIGHTS } from '../../scene/limits';
import type { CompleteLight } from '../../scene/types';
import { Button } from '../fields/Button';
import { fillIn } from '../fields/labels';
import { newLight } from './edits';
import type { LightField } from './kinds';
import type { LightControllerLabels } from './labels';

interface LightActionsProps {
  fields: readonly LightField[];
  text: LightControllerLabels;
  /** How many lights there are. */
  total: number;
  openId?: string;
  onOpen(id: string | undefined): void;
  change(update: (lights: readonly CompleteLight[]) => readonly CompleteLight[]): void;
}

/** The buttons that add a light and remove the open one. */
export function LightActions({ fields, text, total, openId, onOpen, change }: LightActionsProps): ReactElement {
  const full = total >= MAX_LIGHTS;

  function add(lights: readonly CompleteLight[]): readonly CompleteLight[] {
    const light = newLight(lights);
    onOpen(light.id);
    return [...lights, light];
  }

  function remove(lights: readonly CompleteLight[]): readonly CompleteLight[] {
    const index = lights.findIndex(({ id }) => id === openId);
    onOpen((lights[index + 1] ?? lights[index - 1])?.id);
    return lights.filter(({ id }) => id !== openId);
  }

  return (
    <>
      {fields.includes('add') && (
        <Button
          disabled={full}
          title={full ? fillIn(text.full, { count: MAX_LIGHTS }) : undefined}
          onClick={() => change(add)}
        >
          {text.add}
        </Button>
      )}
      {fields.includes('remove') && (
        <Button
          disabled={openId === undefined}
          aria-label={openId && fillIn(text.removeLight, { name: openId })}
          onClick={() => change(remove)}
        >
          {text.remove}
        </Button>
      )}
    </>
  );
}
