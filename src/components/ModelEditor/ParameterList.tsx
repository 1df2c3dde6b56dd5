import { useRef, useState, type ReactElement } from 'react';
import { isName } from '../../glsl/tokens';
import type { ModelParameter } from '../../scene/types';
import { Button } from '../fields/Button';
import { NO_FORM } from '../fields/context';
import { fillIn } from '../fields/labels';
import { NumberField } from '../fields/NumberField';
import { Row } from '../fields/Row';
import { Select } from '../fields/Select';
import { Icon } from '../shared/Icon';
import type { ModelEditorLabels } from './labels';
import { rangeOf } from '../fields/numbers';
import { kindOf, NEW_PARAMETERS, withParameter, type ParameterKind } from './parameters';
import type { Draft } from './useDraft';

const KINDS = /* @__PURE__ */ Object.keys(NEW_PARAMETERS) as ParameterKind[];

/** Adds and removes parameters, and sets the ends of their sliders. */
export function ParameterList({ draft, text }: { draft: Draft; text: ModelEditorLabels }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [kind, setKind] = useState<ParameterKind>('number');
  const { model } = draft;
  const entries = Object.entries(model.parameters ?? {});
  const name = typed.trim();
  const isFree = isName(name) && !(name in (model.parameters ?? {}));
  const replace = (list: [string, ModelParameter][]): void =>
    draft.edit({ ...model, parameters: Object.fromEntries(list) });

  function add(): void {
    replace([...entries, [name, NEW_PARAMETERS[kind]]]);
    setTyped('');
  }

  function remove(key: string): void {
    replace(entries.filter(([other]) => other !== key));
    input.current?.focus();
  }

  function renderEnds(key: string, parameter: ModelParameter): ReactElement {
    const [min, max] = rangeOf(parameter);
    const set = (ends: object): void => draft.adjust((one) => withParameter(one, key, { ...parameter, ...ends }));
    return (
      <>
        <NumberField
          label={fillIn(text.lowest, { name: key })}
          prefix="≥"
          value={min}
          max={max}
          onChange={(next) => set({ min: next, max })}
        />
        <NumberField
          label={fillIn(text.highest, { name: key })}
          prefix="≤"
          value={max}
          min={min}
          onChange={(next) => set({ min, max: next })}
        />
      </>
    );
  }

  return (
    <>
      {entries.map(([key, parameter]) => (
        <Row key={key} label={key}>
          {typeof parameter.value === 'number' ? (
            renderEnds(key, parameter)
          ) : (
            <span className="lw-note">{text[kindOf(parameter.value)]}</span>
          )}
          <Button aria-label={fillIn(text.remove, { name: key })} onClick={() => remove(key)}>
            <Icon path="m4.5 4.5 7 7m0-7-7 7" />
          </Button>
        </Row>
      ))}
      <Row label={text.parameterName}>
        <span className="lw-number">
          <input
            {...NO_FORM}
            ref={input}
            type="text"
            aria-label={text.parameterName}
            aria-invalid={(name !== '' && !isFree) || undefined}
            spellCheck={false}
            autoCapitalize="off"
            autoComplete="off"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            onKeyDown={({ key }) => key === 'Enter' && isFree && add()}
          />
        </span>
      </Row>
      <Select<ParameterKind>
        label={text.parameterKind}
        options={KINDS.map((value) => ({ value, label: text[value] }))}
        value={kind}
        onChange={setKind}
      >
        <Button disabled={!isFree} onClick={add}>
          {text.add}
        </Button>
      </Select>
      {name !== '' && !isFree && (
        <span className="lw-error" role="alert">
          {text.badName}
        </span>
      )}
    </>
  );
}
