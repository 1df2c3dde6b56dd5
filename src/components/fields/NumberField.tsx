import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { clamp } from '../../math/scalar';
import { MAX_MAGNITUDE } from '../../scene/limits';
import { NO_FORM, useFieldScope } from './context';
import { formatNumber, parseNumber, stepBy } from './numbers';

export interface NumberFieldProps {
  /** The accessible name. */
  label: string;
  value: number;
  onChange(value: number): void;
  min?: number;
  max?: number;
  /** What an arrow key adds. With Shift it adds ten times as much. */
  step?: number;
  /** Refuses values that the range alone would allow. */
  accepts?(value: number): boolean;
  /** A letter shown before the number. */
  prefix?: string;
  unit?: string;
}

/** A text input, because `type="number"` hides unfinished text and reads a comma by the browser's language. */
export function NumberField(props: NumberFieldProps): ReactElement {
  const { label, value, onChange, min = -MAX_MAGNITUDE, max = MAX_MAGNITUDE, step = 0.1, accepts } = props;
  const { end } = useFieldScope();
  const [draft, setDraft] = useState<{ text: string; before: number }>();
  const typed = draft && parseNumber(draft.text);
  const allows = (next: number): boolean => next >= min && next <= max && (accepts?.(next) ?? true);

  function offer(next: number | undefined): void {
    if (next !== undefined && next !== value && allows(next)) onChange(next);
  }

  function finish(last: number | undefined): void {
    offer(last);
    setDraft(undefined);
    end();
  }

  const commit = (): void => finish(typed === undefined || allows(typed) ? undefined : clamp(typed, min, max));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      const size = (event.key === 'ArrowUp' ? step : -step) * (event.shiftKey ? 10 : 1);
      offer(clamp(stepBy(value, size), min, max));
      setDraft(undefined);
    } else if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && draft) finish(draft.before);
    else return;
    event.preventDefault();
  }

  return (
    <label className="lw-number" dir="ltr">
      {props.prefix && <span aria-hidden>{props.prefix}</span>}
      <input
        {...NO_FORM}
        type="text"
        // The decimal keypad of iOS has no minus.
        inputMode={min < 0 ? 'text' : 'decimal'}
        autoComplete="off"
        spellCheck={false}
        aria-label={label}
        aria-invalid={(typed !== undefined && !allows(typed)) || undefined}
        value={draft?.text ?? formatNumber(value)}
        onChange={({ target }) => {
          setDraft({ text: target.value, before: draft?.before ?? value });
          offer(parseNumber(target.value));
        }}
        onKeyDown={onKeyDown}
        onKeyUp={({ key }) => (key === 'ArrowUp' || key === 'ArrowDown') && end()}
        onBlur={commit}
      />
      {props.unit && <span aria-hidden>{props.unit}</span>}
    </label>
  );
}
