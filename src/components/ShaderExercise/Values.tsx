import type { ReactElement } from 'react';
import type { LineValue } from '../../marking/pictures';
import { fillIn } from '../fields/labels';
import type { ShaderExerciseLabels } from './labels';
import { showValue } from './notes';

export const nameLine = ({ stage, line }: Pick<LineValue, 'stage' | 'line'>, text: ShaderExerciseLabels): string =>
  fillIn(stage === 'vertex' ? text.vertexLine : text.line, { line });

/** The margin's values as a table: for screen readers, and for screens too narrow to have a margin. */
export function Values({ values, text }: { values: LineValue[]; text: ShaderExerciseLabels }): ReactElement {
  return (
    <div className="lw-exercise-values" hidden={values.length === 0}>
      <table>
        <caption>{text.values}</caption>
        <tbody>
          {values.map((one, i) => (
            <tr key={i}>
              <th scope="row">{nameLine(one, text)}</th>
              <td translate="no">{one.name}</td>
              <td dir="ltr">{showValue(one.value)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
