import type { ReactElement, ReactNode } from 'react';
import { NO_FORM, useFieldScope } from './context';
import { useRadioName } from './useRadioName';

export interface Option<T extends string> {
  value: T;
  label: string;
  /** The accessible name, where the label alone is ambiguous. It should contain the label. */
  spoken?: string;
  /** Shown in place of the label, which becomes a tooltip. */
  picture?: ReactNode;
}

interface RadioGroupProps<T extends string> {
  /** The accessible name. */
  label: string;
  options: readonly Option<T>[];
  /** When it is none of the options, none is checked. */
  value: string | undefined;
  onChange(value: T): void;
  /** The look: joined buttons unless another class is given. */
  className?: string;
}

/** Native radio buttons, each lying unseen over its label. */
export function RadioGroup<T extends string>(props: RadioGroupProps<T>): ReactElement {
  const { label, options, value, onChange, className = 'lw-segments' } = props;
  const { end } = useFieldScope();
  const name = useRadioName();
  return (
    <span role="radiogroup" aria-label={label} className={className}>
      {options.map((option) => (
        <label key={option.value} className="lw-option" title={option.picture ? option.label : undefined}>
          <input
            {...NO_FORM}
            type="radio"
            name={name}
            value={option.value}
            aria-label={option.spoken ?? option.label}
            checked={option.value === value}
            onChange={() => {
              onChange(option.value);
              end();
            }}
          />
          <span>{option.picture ?? option.label}</span>
        </label>
      ))}
    </span>
  );
}
