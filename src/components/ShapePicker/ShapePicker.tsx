import { forwardRef, Fragment, useContext, useState, type ReactNode } from 'react';
import { OVERLAYS } from '../../scene/defaults';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import { countTriangles, SHAPES } from '../../scene/shapes';
import type { Overlays, ShapeName } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { Heading } from '../fields/Heading';
import { fillIn, mergeLabels } from '../fields/labels';
import { steppedTrack } from '../fields/numbers';
import { Panel, type RootProps } from '../fields/Panel';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { StoreContext, useStoreSlice } from '../state/context';
import { useControl, type ControlProps } from '../state/useControl';
import { roomFor, shapeBinding, type ShapeValue } from './binding';
import { LABELS, type ShapePickerLabels } from './labels';
import { mostSegments, SHAPE_NAMES, shapeOf, stopsOf, switchShape } from './shapes';
import { ShapeSwatches } from './ShapeSwatches';

/** A part of `ShapePicker` that `fields` can ask for. */
export type ShapeField = 'shapes' | 'segments' | keyof Overlays;

/** The props of `ShapePicker`. */
export interface ShapePickerProps extends ControlProps<ShapeValue>, RootProps {
  /** The id of the provider's object to edit. Defaults to the first object. */
  object?: string;
  /** The swatches, in order. Defaults to all seven shapes. */
  shapes?: readonly ShapeName[];
  /** The parts to show, in order. A single one has no frame and can sit inside a paragraph. */
  fields?: readonly ShapeField[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<ShapePickerLabels>;
}

const FIELDS: readonly ShapeField[] = ['shapes', 'segments', ...OVERLAYS];

/** Chooses an object's shape, how finely it is cut, and the lines drawn over it. */
export const ShapePicker = /* @__PURE__ */ forwardRef<HTMLElement, ShapePickerProps>(function ShapePicker(
  { value, defaultValue, onChange, onChangeEnd, object, shapes, fields, labels, ...rest },
  ref,
) {
  const text = mergeLabels(LABELS, labels);
  const parts = readSubset('fields', 'field', fields ?? true, FIELDS);
  const offered = readSubset('shapes', 'shape', shapes ?? true, SHAPE_NAMES);
  const inline = Array.isArray(fields) && fields.length === 1;
  const { shown, error, change, end } = useControl(
    { value, defaultValue, onChange, onChangeEnd },
    shapeBinding(object),
  );
  const [refused, setRefused] = useState<ShapeName>();
  const { geometry = 'teapot', overlays } = shown;
  const shape = shapeOf(geometry);

  const provider = useContext(StoreContext);
  const store = value === undefined && defaultValue === undefined ? provider : undefined;
  const mostOf = (type: ShapeName): number =>
    mostSegments(type, store ? roomFor(store.get().scene, object) : MAX_TRIANGLES);
  // The other objects cause a render only when they move this limit.
  const most = useStoreSlice(store, () => shape && mostOf(shape.type)) ?? (shape ? mostOf(shape.type) : 0);

  function choose(type: ShapeName): void {
    const limit = mostOf(type);
    setRefused(limit ? undefined : type);
    if (limit) change((current) => ({ ...current, geometry: switchShape(current.geometry, type, limit) }));
  }

  function renderField(field: ShapeField): ReactNode {
    if (field === 'shapes') {
      return <ShapeSwatches names={offered.names} labels={text} value={shape?.type} onChange={choose} />;
    }
    if (field !== 'segments') {
      const toggle = (on: boolean): void =>
        change((current) => ({ ...current, overlays: { ...current.overlays, [field]: on } }));
      return <Switch label={text[field]} checked={overlays?.[field] ?? false} onChange={toggle} />;
    }
    if (!shape) return inline && <span className="lw-note">{text.custom}</span>;
    return (
      <Slider
        label={text.segments}
        track={steppedTrack(stopsOf(shape.type, most))}
        min={SHAPES[shape.type].fewest}
        max={most}
        accepts={Number.isInteger}
        value={shape.segments}
        onChange={(segments) => change((current) => ({ ...current, geometry: { type: shape.type, segments } }))}
      />
    );
  }

  const triangles = countTriangles(geometry);
  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-shape-picker"
      label={text.title}
      labels={text}
      inline={inline}
      error={error ?? parts.error ?? offered.error}
      onGestureEnd={end}
    >
      {!inline && (
        <Heading title={text.title}>
          <span className="lw-note">{shape ? text[shape.type] : text.custom}</span>
          {triangles > 0 && <span className="lw-note">· {fillIn(text.triangles, { count: count(triangles) })}</span>}
        </Heading>
      )}
      {parts.names.map((field) => (
        <Fragment key={field}>{renderField(field)}</Fragment>
      ))}
      {refused && (
        <span className="lw-error" role="alert">
          {fillIn(text.noRoom, { name: text[refused] })}
        </span>
      )}
    </Panel>
  );
});
