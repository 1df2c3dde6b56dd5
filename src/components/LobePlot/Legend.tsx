import type { ReactElement, ReactNode } from 'react';
import { DEFAULT_ROUGHNESS } from '../../scene/defaults';
import { hasLateModel } from '../../scene/resolve';
import { Key, Vector } from '../diagram/marks';
import { brief } from '../diagram/shapes';
import { fillIn } from '../fields/labels';
import type { LobeText } from './labels';
import { isClassic, type Lobe } from './lobes';
import { CLASSICS, type Subject } from './subjects';

/** A classical highlight's formula, or else the number that shapes the lobe. */
function shapeOf({ model, material }: Subject, text: LobeText): ReactNode {
  if (typeof model === 'object') return null;
  if (hasLateModel(material)) return fillIn(text.roughness, { value: brief(material.roughness ?? DEFAULT_ROUGHNESS) });
  const pair = CLASSICS[model]?.pair;
  return (
    pair && (
      <>
        (<Vector name={pair[0]} /> · <Vector name={pair[1]} />)<sup>{Number(material.shininess.toPrecision(4))}</sup>
      </>
    )
  );
}

interface Props {
  subjects: Subject[];
  /** Left out where no plot shows them. */
  lobes?: (Lobe | undefined)[];
  shares?: (number | undefined)[];
  hasCutoff: boolean;
  text: LobeText;
}

export function Legend({ subjects, lobes, shares, hasCutoff, text }: Props): ReactElement {
  return (
    <div className="lw-diagram-keys" data-wordy={subjects.every(isClassic) ? undefined : ''}>
      {subjects.map((subject, i) => {
        const { model, symbol, line } = subject;
        const [angle, share] = [lobes?.[i]?.halfWidth, shares?.[i]];
        const reading = (
          <>
            {lobes && <span>{angle === undefined ? '–' : fillIn(text.halfWidth, { angle: brief(angle) })}</span>}{' '}
            {shares && (
              <span>{share === undefined ? '–' : fillIn(text.share, { share: Math.round(100 * share) })}</span>
            )}
          </>
        );
        const name = typeof model === 'string' ? text[model] : (model.name ?? text.custom);
        return (
          <Key key={i} {...{ symbol, line, reading, name }}>
            {shapeOf(subject, text)}
          </Key>
        );
      })}
      {hasCutoff && (
        <Key symbol="ambient" line="area" name={text.cutoff}>
          <Vector name="r" /> · <Vector name="v" /> &lt; 0
        </Key>
      )}
    </div>
  );
}
