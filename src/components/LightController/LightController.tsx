import { useContext, useState, type ReactNode } from 'react';
import type { Color, CompleteLight, Light } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { ColorField } from '../fields/ColorField';
import { Disclosure } from '../fields/Disclosure';
import { Heading } from '../fields/Heading';
import { fillIn, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { StoreContext } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { ambientBinding, lightsBinding } from './bindings';
import { ADVANCED_FIELDS, hasField, LIGHT_FIELDS, type LightField } from './kinds';
import { LABELS, type LightControllerLabels } from './labels';
import { LightActions } from './LightActions';
import { LightFields } from './LightFields';
import { LightList } from './LightList';

/** The props of `LightController`. */
export interface LightControllerProps extends JoinProps, ControlProps<readonly Light[], CompleteLight[]>, RootProps {
  /** The id of the one light to show. `onChange` still reports the whole list. */
  light?: string;
  /** The parts to show, in order. With `light`, a single one has no frame and can sit inside a paragraph. */
  fields?: readonly LightField[];
  /** The scene's ambient light, when the parent owns it. With no value and no default, it is the provider's. */
  ambient?: Color;
  /** The scene's first ambient light, when the control owns it. */
  defaultAmbient?: Color;
  /** Called at each change of the scene's ambient light. */
  onAmbientChange?: (ambient: Color) => void;
  /** Replacements for any of the widget's strings. */
  labels?: Partial<LightControllerLabels>;
}

const LIST_FIELDS: readonly LightField[] = ['add', 'remove', 'sceneAmbient'];

/** Adds, removes and edits lights. */
export const LightController = /* @__PURE__ */ joinable<HTMLElement, LightControllerProps>(
  function LightController(props, ref) {
    const { value, defaultValue, onChange, onChangeEnd, light: only, fields, labels, ...others } = props;
    const { ambient, defaultAmbient, onAmbientChange, ...rest } = others;
    const text = mergeLabels(LABELS, labels);
    const single = only !== undefined;
    const inline = Array.isArray(fields) && fields.length === 1 && (single || fields[0] === 'sceneAmbient');

    // Scene ambient is left out where an edit of it would go nowhere.
    const hasAmbient = [useContext(StoreContext), ambient, defaultAmbient, onAmbientChange].some(Boolean);
    const usual = LIGHT_FIELDS.filter((name) =>
      single ? !LIST_FIELDS.includes(name) : name !== 'sceneAmbient' || hasAmbient,
    );
    const { names, error: fieldsError } = readSubset('fields', 'field', fields ?? usual, LIGHT_FIELDS);

    const list = useControl(
      { value, defaultValue, onChange, onChangeEnd } as ControlProps<unknown, readonly CompleteLight[]>,
      lightsBinding(only),
    );
    const sky = useControl(
      { value: ambient, defaultValue: defaultAmbient, onChange: onAmbientChange },
      ambientBinding(names.includes('sceneAmbient')),
    );
    const { lights, total } = list.shown;
    const [openId, onOpen] = useState<string>();
    const open = lights.find(({ id }) => id === openId) ?? lights.at(0);

    const editLight = (id: string, update: (light: CompleteLight) => CompleteLight): void =>
      list.change((all) => all.map((light) => (light.id === id ? update(light) : light)));

    const renderFields = (some: readonly LightField[]): ReactNode => (
      <>
        {open && (
          <LightFields key={open.id} light={open} fields={some} text={text} edit={(to) => editLight(open.id, to)} />
        )}
        {some.includes('sceneAmbient') && (
          <ColorField label={text.sceneAmbient} value={sky.shown!} onChange={(next) => sky.change(() => next)} />
        )}
      </>
    );

    const title = single ? fillIn(text.light, { name: String(only) }) : text.title;
    const actions = <LightActions fields={names} openId={open?.id} change={list.change} {...{ text, total, onOpen }} />;
    // What an author asks for by name is never folded away.
    const advanced = fields ? [] : names.filter((name) => ADVANCED_FIELDS.includes(name));
    const basic = names.filter((name) => !advanced.includes(name) && (single || name !== 'enabled'));

    return (
      <Panel
        {...rest}
        ref={ref}
        kind="lw-light-controller"
        label={title}
        labels={text}
        inline={inline}
        error={list.error ?? sky.error ?? fieldsError ?? list.shown.error}
        onGestureEnd={() => {
          list.end();
          sky.end();
        }}
      >
        {inline ? actions : <Heading title={title}>{actions}</Heading>}
        {!inline && !single && open && (
          <LightList
            {...{ lights, text, onOpen }}
            openId={open.id}
            switchable={names.includes('enabled')}
            onSwitch={(id, enabled) => editLight(id, (light) => ({ ...light, enabled }))}
          />
        )}
        {!inline && !open && <span className="lw-note">{text.empty}</span>}
        {open && names.length === 1 && !hasField(open.type, names[0]) && (
          <span className="lw-note">{fillIn(text.notApplicable, { field: text[names[0]], name: open.id })}</span>
        )}
        {renderFields(basic)}
        {advanced.length > 0 && <Disclosure label={text.advanced}>{renderFields(advanced)}</Disclosure>}
      </Panel>
    );
  },
);
