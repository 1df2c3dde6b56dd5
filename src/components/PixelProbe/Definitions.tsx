import type { ReactElement } from 'react';
import type { Vec3 } from '../../math/vec3';
import type { Expression } from '../../reflection/model';
import { formula, operator, typeset } from './mathml';

/** A symbol with its number, and how that comes about if there is more to say. */
export interface Defined {
  symbol: ReactElement;
  formula?: Expression;
  value: Expression;
  /** Three equal numbers are no grey. */
  isVector?: boolean;
}

/** Small numbers, such as a smooth surface's a, would otherwise read as zero. */
function valueOf({ value, isVector }: Defined): ReactElement {
  if (typeof value === 'number' && value > 0 && value < 0.01) return typeset(value.toPrecision(2));
  const isGrey =
    !isVector && Array.isArray(value) && (value as unknown as Vec3).every((channel) => channel === value[0]);
  return typeset(isGrey ? value[0] : value);
}

/** What a textbook puts after "where". Those with a formula have a line each, and the rest run on. */
export function Definitions({ label, items }: { label: string; items: Defined[] }): ReactElement {
  return (
    <div className="lw-line">
      <span className="lw-line-name lw-note">{label}</span>
      <span className="lw-definitions">
        {items.map(({ symbol, formula: how }, i) => (
          <span key={i} className="lw-definition" data-worked={how === undefined ? undefined : ''}>
            {how === undefined ? formula(symbol) : formula(symbol, operator('='), typeset(how))}
            {formula(operator('='), valueOf(items[i]))}
          </span>
        ))}
      </span>
    </div>
  );
}
