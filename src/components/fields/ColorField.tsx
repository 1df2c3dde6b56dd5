import type { ReactElement } from 'react';
import { round } from '../../math/scalar';
import { each, type Vec3 } from '../../math/vec3';
import { toHex, toRgb } from '../../scene/color';
import type { Color } from '../../scene/types';
import { NO_FORM, useFieldScope } from './context';
import { fillIn } from './labels';
import { NumberField } from './NumberField';
import { Row } from './Row';
import { useCommit } from './useCommit';
import { withPart } from './VectorField';

const CHANNELS = [
  ['red', 'r'],
  ['green', 'g'],
  ['blue', 'b'],
] as const;

/** The colour that a well now holds. A well has only 8 bits, so a channel that did not move keeps its own digits. */
export function fromWell(hex: string, before: Vec3): Vec3 {
  const shown = toRgb(toHex(before));
  const picked = toRgb(hex);
  return each([0, 1, 2], (i) => (picked[i] === shown[i] ? before[i] : round(picked[i], 3)));
}

interface ColorFieldProps {
  label: string;
  value: Color;
  onChange(value: Vec3): void;
}

/** A colour well and its three coefficients, which may be above 1. */
export function ColorField({ label, value, onChange }: ColorFieldProps): ReactElement {
  const { labels, end } = useFieldScope();
  const ref = useCommit(end);
  const rgb = toRgb(value);
  const well = (
    <input
      {...NO_FORM}
      ref={ref}
      type="color"
      className="lw-well"
      aria-label={label}
      value={toHex(rgb)}
      onChange={({ target, nativeEvent }) => {
        onChange(fromWell(target.value, rgb));
        if (nativeEvent.type === 'change') end();
      }}
      onBlur={() => end()}
    />
  );
  return (
    <Row label={label} aside={well}>
      {CHANNELS.map(([channel, letter], index) => (
        <NumberField
          key={channel}
          label={fillIn(labels.part, { name: label, part: labels[channel] })}
          prefix={labels[letter]}
          min={0}
          step={0.01}
          value={rgb[index]}
          onChange={(next) => onChange(withPart(rgb, index, next))}
        />
      ))}
    </Row>
  );
}
