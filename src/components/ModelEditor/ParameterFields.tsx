import { useState, type ReactElement } from 'react';
import type { ModelParameter } from '../../scene/types';
import { ColorField } from '../fields/ColorField';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { rangeOf, trackOf } from '../fields/numbers';
import { withParameter } from './parameters';
import type { Draft } from './useDraft';

interface FieldProps {
  name: string;
  parameter: ModelParameter;
  onChange(value: ModelParameter['value']): void;
}

function Field({ name, parameter, onChange }: FieldProps): ReactElement {
  const { value } = parameter;
  // A range that followed the value would move under the pointer.
  const [first] = useState(value);
  if (typeof value === 'boolean') return <Switch label={name} checked={value} onChange={onChange} />;
  if (typeof value !== 'number') return <ColorField label={name} value={value} onChange={onChange} />;
  const widest = typeof first === 'number' && Math.abs(first) > Math.abs(value) ? first : value;
  return (
    <Slider label={name} track={trackOf(rangeOf({ ...parameter, value: widest }))} value={value} onChange={onChange} />
  );
}

/** A slider, a switch or a colour well for each parameter. */
export function ParameterFields({ draft }: { draft: Draft }): ReactElement {
  return (
    <>
      {Object.entries(draft.model.parameters ?? {}).map(([name, parameter]) => (
        <Field
          key={name}
          name={name}
          parameter={parameter}
          onChange={(value) => draft.adjust((model) => withParameter(model, name, { ...parameter, value }))}
        />
      ))}
    </>
  );
}
