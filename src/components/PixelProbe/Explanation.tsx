import type { ReactElement } from 'react';
import { totalAmbient } from '../../lighting/equation';
import { clamp } from '../../math/scalar';
import type { Probe } from '../../probe/types';
import { fillIn } from '../fields/labels';
import type { Focus } from './focus';
import type { ProbeText } from './labels';
import { LightWorking } from './LightWorking';
import { Chip, column, format, indexed, Line, word } from './mathml';
import { notesAfter, notesBefore } from './notes';
import { Totals, VERTEX_NAMES } from './Totals';
import type { Reading } from './useProbe';

interface Props extends Reading {
  probe: Probe;
  focus: Focus;
  onFocus(focus: Partial<Focus>): void;
  text: ProbeText;
}

/** With more lights than this, only the chosen one shows its working. */
const MOST_OPEN = 3;

/** The equation with one pixel's numbers in it, light by light and term by term. */
export function Explanation({ probe, hidden, scene, surface, calls, focus, onFocus, text }: Props): ReactElement {
  const { shading, lights } = scene;
  const evaluation = probe.evaluations[focus.evaluation];
  const color = probe.color.map((value) => Math.round(255 * clamp(value))).join(', ');
  const position = probe.position.map((value) => format(value, 2)).join(', ');
  const notes = [...notesBefore(probe, shading, hidden), ...notesAfter(probe, shading)];
  const ambient = [
    { name: indexed('k', 'a'), value: column(evaluation.material.ambient) },
    { name: indexed('L', 'a'), value: column(totalAmbient(scene)) },
  ];

  return (
    <>
      <div className="lw-verdict">
        <Chip color={probe.color} />
        <div>
          <div className="lw-title">{fillIn(text.pixel, { color })}</div>
          <div className="lw-note">{fillIn(text.place, { object: probe.object, position })}</div>
        </div>
      </div>
      {notes.length > 0 && <div className="lw-note">{notes.map((note) => text[note]).join(' ')}</div>}
      {probe.evaluations.length > 1 && (
        <div className="lw-working-head">
          {probe.evaluations.map(({ color: own, weight }, k) => (
            <button
              key={k}
              type="button"
              aria-pressed={k === focus.evaluation}
              onClick={() => onFocus({ evaluation: k })}
            >
              <Chip color={own} />
              {fillIn(text.vertex, { name: VERTEX_NAMES[k] })} <span className="lw-note">{format(weight, 2)}</span>
            </button>
          ))}
        </div>
      )}
      {!probe.directOnly && (
        <div className="lw-working">
          <Line
            label={text.ambient}
            symbol="ambient"
            factors={shading.terms.ambient ? ambient : [{ value: word(text.termOff) }]}
            result={evaluation.ambient}
          />
        </div>
      )}
      {lights.map((light, i) => (
        <LightWorking
          key={light.id}
          {...{ light, evaluation, shading, text }}
          surface={surface!}
          call={calls.find(({ l }) => l === evaluation.lights[i].l)}
          share={evaluation.lights[i]}
          chosen={i === focus.light}
          open={i === focus.light || lights.length <= MOST_OPEN}
          choose={() => onFocus({ light: i })}
        />
      ))}
      <Totals {...{ probe, evaluation, shading, text }} />
    </>
  );
}
