import type { ReactElement } from 'react';
import { NO_FORM, useFieldScope } from './context';

interface SwitchProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  /** Speaks the label without showing it. */
  bare?: boolean;
  tabIndex?: number;
}

/** A native checkbox, drawn and announced as a switch. */
export function Switch({ label, checked, onChange, bare, tabIndex }: SwitchProps): ReactElement {
  const { end } = useFieldScope();
  return (
    <label className="lw-switch">
      <input
        {...NO_FORM}
        type="checkbox"
        role="switch"
        aria-label={bare ? label : undefined}
        tabIndex={tabIndex}
        checked={checked}
        onChange={({ target }) => {
          onChange(target.checked);
          end();
        }}
      />
      <span className="lw-switch-track" />
      {!bare && label}
    </label>
  );
}
