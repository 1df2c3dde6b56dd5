import { memo, useCallback, useMemo, useRef, type ReactElement } from 'react';
import type { CompleteLight } from '../../scene/types';
import { FieldContext, NO_FORM, useFieldScope } from '../fields/context';
import { fillIn } from '../fields/labels';
import { Switch } from '../fields/Switch';
import { useRadioName } from '../fields/useRadioName';
import { useCommitEffect } from '../shared/useCommitEffect';
import { useLatest } from '../shared/useLatest';
import { useStable } from '../state/context';
import type { LightControllerLabels } from './labels';
import { LightIcon } from './LightIcon';

interface Shared {
  text: LightControllerLabels;
  switchable: boolean;
  onOpen(id: string): void;
  onSwitch(id: string, enabled: boolean): void;
}

const LightRow = memo(function LightRow(props: Shared & { light: CompleteLight; open: boolean; group?: string }) {
  const { light, open, group, text, switchable, onOpen, onSwitch } = props;
  return (
    <div className="lw-light" data-open={open || undefined}>
      <label className="lw-option">
        <input
          {...NO_FORM}
          type="radio"
          name={group}
          value={light.id}
          aria-label={light.id}
          checked={open}
          onChange={() => onOpen(light.id)}
        />
        <span>
          <LightIcon light={light} />
          <span className="lw-light-name">{light.id}</span>
          <span className="lw-note">{text[light.type]}</span>
        </span>
      </label>
      {switchable && (
        <Switch
          bare
          label={fillIn(text.switchLight, { name: light.id })}
          tabIndex={open ? undefined : -1}
          checked={light.enabled}
          onChange={(enabled) => onSwitch(light.id, enabled)}
        />
      )}
    </div>
  );
});

/**
 * One row a light. Rows are radio buttons, so the list is two tab stops however long it is, and an edit re-renders
 * only its own row.
 */
export function LightList(props: Shared & { lights: readonly CompleteLight[]; openId?: string }): ReactElement {
  const { lights, openId, switchable, onOpen } = props;
  const text = useStable(props.text);
  const group = useRadioName();
  const list = useRef<HTMLDivElement>(null);

  const latest = useLatest({ onSwitch: props.onSwitch, end: useFieldScope().end });
  const onSwitch = useCallback((id: string, enabled: boolean) => latest.current.onSwitch(id, enabled), [latest]);
  const scope = useMemo(() => ({ labels: text, end: () => latest.current.end() }), [text, latest]);

  // scrollIntoView would move the host's page as well.
  useCommitEffect(() => {
    const box = list.current;
    const row = box?.querySelector<HTMLElement>('[data-open]');
    if (!box || !row) return;
    const lowest = row.offsetTop + row.offsetHeight - box.clientHeight;
    box.scrollTop = Math.min(row.offsetTop, Math.max(box.scrollTop, lowest));
  }, [openId]);

  return (
    <div ref={list} role="radiogroup" aria-label={text.title} className="lw-lights">
      <FieldContext.Provider value={scope}>
        {lights.map((light) => (
          <LightRow
            key={light.id}
            open={light.id === openId}
            {...{ light, group, text, switchable, onOpen, onSwitch }}
          />
        ))}
      </FieldContext.Provider>
    </div>
  );
}
