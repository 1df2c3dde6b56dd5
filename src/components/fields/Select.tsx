import type { ReactElement, ReactNode } from 'react';
import { NO_FORM, useFieldScope } from './context';
import { Row } from './Row';

interface SelectProps<T extends string> {
  label: string;
  options: readonly { value: T; label: string }[];
  value: T;
  onChange(value: T): void;
  /** Sits beside the menu. */
  children?: ReactNode;
}

/** A labelled native menu. */
export function Select<T extends string>({ label, options, value, onChange, children }: SelectProps<T>): ReactElement {
  const { end } = useFieldScope();
  return (
    <Row label={label}>
      <span className="lw-select">
        <select
          {...NO_FORM}
          aria-label={label}
          value={value}
          onChange={({ target }) => {
            onChange(target.value as T);
            end();
          }}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      </span>
      {children}
    </Row>
  );
}
