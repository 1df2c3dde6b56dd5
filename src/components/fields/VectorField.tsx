import type { ReactElement } from 'react';
import type { Vec3 } from '../../math/vec3';
import { useFieldScope } from './context';
import { fillIn } from './labels';
import { NumberField } from './NumberField';
import type { Track } from './numbers';
import { Range } from './Range';
import { Row } from './Row';

const AXES = ['x', 'y', 'z'] as const;

/** `vector` with one number replaced, and the others' digits untouched. */
export const withPart = (vector: Vec3, index: number, part: number): Vec3 =>
  vector.map((old, i) => (i === index ? part : old)) as unknown as Vec3;

interface VectorFieldProps {
  label: string;
  value: Vec3;
  onChange(value: Vec3): void;
  step?: number;
  /** Refuses a typed vector, such as a direction of no length. */
  accepts?(value: Vec3): boolean;
  /** Puts a slider under each number. */
  track?: Track;
}

/** Number fields for x, y and z. */
export function VectorField({ label, value, onChange, step, accepts, track }: VectorFieldProps): ReactElement {
  const { labels } = useFieldScope();
  return (
    <Row label={label}>
      {AXES.map((axis, index) => {
        const name = fillIn(labels.part, { name: label, part: labels[axis] });
        const part = { value: value[index], onChange: (next: number) => onChange(withPart(value, index, next)) };
        return (
          <span key={axis} className="lw-cell">
            <NumberField
              {...part}
              label={track ? fillIn(labels.value, { name }) : name}
              prefix={labels[axis]}
              step={step}
              accepts={accepts && ((next) => accepts(withPart(value, index, next)))}
            />
            {track && <Range {...part} label={name} track={track} />}
          </span>
        );
      })}
    </Row>
  );
}
