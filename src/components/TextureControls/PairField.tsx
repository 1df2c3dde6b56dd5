import type { ReactElement } from 'react';
import { fillIn } from '../fields/labels';
import { NumberField } from '../fields/NumberField';
import type { Track } from '../fields/numbers';
import { Range } from '../fields/Range';
import { Row } from '../fields/Row';
import type { TextureControlsLabels } from './labels';

type Pair = readonly [number, number];

interface PairFieldProps {
  label: string;
  labels: TextureControlsLabels;
  track: Track;
  value: Pair;
  onChange(value: Pair): void;
}

/** A number and a slider for each of s and t. */
export function PairField({ label, labels, track, value, onChange }: PairFieldProps): ReactElement {
  return (
    <Row label={label}>
      <span className="lw-pair">
        {[labels.s, labels.t].map((axis, index) => {
          const name = fillIn(labels.part, { name: label, part: axis });
          const part = {
            value: value[index],
            onChange: (next: number) => onChange(index ? [value[0], next] : [next, value[1]]),
          };
          return (
            <span key={index} className="lw-cell">
              <NumberField {...part} label={fillIn(labels.value, { name })} prefix={axis} />
              <Range {...part} label={name} track={track} />
            </span>
          );
        })}
      </span>
    </Row>
  );
}
