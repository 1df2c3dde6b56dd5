import { useState, type ReactElement } from 'react';
import type { Attenuation } from '../../scene/types';
import { fillIn } from '../fields/labels';
import { NumberField } from '../fields/NumberField';
import { Row } from '../fields/Row';
import { Select } from '../fields/Select';
import type { LightControllerLabels } from './labels';

type Coefficients = Required<Attenuation>;

const LAWS = {
  none: { constant: 1, linear: 0, quadratic: 0 },
  inverseSquare: { constant: 0, linear: 0, quadratic: 1 },
};
const NAMED = ['none', 'inverseSquare'] as const;
const TERMS = ['constant', 'linear', 'quadratic'] as const;
const LETTERS = ['a', 'b', 'c'];

interface AttenuationFieldProps {
  value: Coefficients;
  onChange(value: Coefficients): void;
  text: LightControllerLabels;
}

/** A menu of named laws, and the three coefficients of a custom one. */
export function AttenuationField({ value, onChange, text }: AttenuationFieldProps): ReactElement {
  // Remembered, or the fields would vanish under the reader's hands as the numbers pass through a named law.
  const [custom, setCustom] = useState(false);
  const named = NAMED.find((name) => TERMS.every((term) => LAWS[name][term] === value[term]));
  const law = custom || !named ? 'custom' : named;
  return (
    <>
      <Select
        label={text.attenuation}
        options={[...NAMED, 'custom' as const].map((name) => ({ value: name, label: text[name] }))}
        value={law}
        onChange={(next) => {
          setCustom(next === 'custom');
          if (next !== 'custom' && next !== named) onChange({ ...LAWS[next] });
        }}
      />
      {law === 'custom' && (
        <Row label={'\u200e1/(a+bd+cd²)\u200e'}>
          {TERMS.map((term, index) => (
            <NumberField
              key={term}
              label={fillIn(text.part, { name: text.attenuation, part: text[term] })}
              prefix={LETTERS[index]}
              min={0}
              step={0.01}
              value={value[term]}
              accepts={(next) => next > 0 || TERMS.some((other) => other !== term && value[other] > 0)}
              onChange={(next) => {
                setCustom(true);
                onChange({ ...value, [term]: next });
              }}
            />
          ))}
        </Row>
      )}
    </>
  );
}
