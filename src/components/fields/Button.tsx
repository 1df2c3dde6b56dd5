import type { ButtonHTMLAttributes, ReactElement } from 'react';
import { useFieldScope } from './context';

interface ButtonProps extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'onClick' | 'className'> {
  onClick(): void;
}

/** A press is a whole gesture. A disabled button keeps the focus, which the native attribute would drop. */
export function Button({ onClick, disabled, ...rest }: ButtonProps): ReactElement {
  const { end } = useFieldScope();
  return (
    <button
      {...rest}
      type="button"
      className="lw-button"
      aria-disabled={disabled || undefined}
      onClick={() => {
        if (disabled) return;
        onClick();
        end();
      }}
    />
  );
}
