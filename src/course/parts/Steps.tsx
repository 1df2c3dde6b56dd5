import type { ReactElement } from 'react';
import { rounded } from './arithmetic';
import { M } from './M';

interface StepsProps {
  rows: [string, number | string | readonly number[]][];
  label?: string;
  digits?: number;
}

/** A calculation, one named value to a row. */
export function Steps({ rows, label = 'The calculation, step by step', digits = 6 }: StepsProps): ReactElement {
  const show = (value: number | string): string =>
    typeof value === 'string' ? value : String(rounded(value, digits)).replace('-', '−');
  return (
    <table className="lw-lesson-steps" aria-label={label}>
      <tbody>
        {rows.map(([name, value]) => (
          <tr key={name} data-step={name}>
            <th scope="row">
              <M>{name}</M>
            </th>
            <td>{typeof value === 'object' ? `(${value.map(show).join(', ')})` : show(value)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
