import type { ReactElement } from 'react';
import { FIELD_LABELS } from '../fields/labels';
import { formatNumber, steppedTrack } from '../fields/numbers';
import { Panel } from '../fields/Panel';
import { RadioGroup } from '../fields/RadioGroup';
import { Range } from '../fields/Range';
import type { Control } from '../state/useControl';
import type { Words } from './labels';

export const MODES = ['split', 'difference'] as const;
const GAINS = [1, 2, 4, 8, 16, 32, 64];

interface ToolbarProps {
  mode: Control<(typeof MODES)[number]>;
  gain: Control<number>;
  text: Words;
}

/** One line in either mode, so that switching moves nothing. */
export function Toolbar({ mode, gain, text }: ToolbarProps): ReactElement {
  return (
    <Panel kind="lw-compare-tools" label={text.mode} labels={FIELD_LABELS} onGestureEnd={gain.end}>
      <RadioGroup
        label={text.mode}
        options={MODES.map((value) => ({ value, label: text[value] }))}
        value={mode.shown}
        onChange={(next) => mode.change(() => next)}
      />
      {mode.shown === 'difference' && (
        <span className="lw-compare-gain">
          <span className="lw-label" aria-hidden>
            {text.gain}
          </span>
          <Range
            label={text.gain}
            unit="×"
            track={steppedTrack(GAINS)}
            value={gain.shown}
            onChange={(next) => gain.change(() => next)}
          />
          <span aria-hidden>×{formatNumber(gain.shown)}</span>
        </span>
      )}
    </Panel>
  );
}
