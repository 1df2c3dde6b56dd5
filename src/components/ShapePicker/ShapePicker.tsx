import { Fragment, useContext, useState, type ReactNode } from 'react';
import { OVERLAYS } from '../../scene/defaults';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import { countTriangles, SHAPES } from '../../scene/shapes';
import type { Geometry, Overlays, ShapeName } from '../../scene/types';
import { readSubset } from '../fields/choices';
import { DropZone } from '../fields/DropZone';
import { Heading } from '../fields/Heading';
import { fillIn, mergeLabels } from '../fields/labels';
import { steppedTrack } from '../fields/numbers';
import { Panel, type RootProps } from '../fields/Panel';
import { Slider } from '../fields/Slider';
import { Switch } from '../fields/Switch';
import { StoreContext, useStoreSlice } from '../state/context';
import type { SceneState } from '../state/store';
import { useControl, type ControlProps } from '../state/useControl';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { roomFor, shapeBinding, type ShapeValue } from './binding';
import { LABELS, type ShapePickerLabels } from './labels';
import { ModelField } from './ModelField';
import { ownMaterials } from './ownMaterials';
import { mostSegments, SHAPE_NAMES, shapeOf, stopsOf, switchShape } from './shapes';
import { ShapeSwatches } from './ShapeSwatches';
import { modelOf, useModelFiles } from './useModelFiles';

/** A part of `ShapePicker` that `fields` can ask for. */
export type ShapeField = 'shapes' | 'model' | 'segments' | keyof Overlays;

/** The props of `ShapePicker`. */
export interface ShapePickerProps extends JoinProps, ControlProps<ShapeValue>, RootProps {
  /** The id of the provider's object to edit. Defaults to the first object. */
  object?: string;
  /** The swatches, in order. Defaults to all seven shapes. */
  shapes?: readonly ShapeName[];
  /** The parts to show, in order. A single one has no frame and can sit inside a paragraph. */
  fields?: readonly ShapeField[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<ShapePickerLabels>;
}

const FIELDS: readonly ShapeField[] = ['shapes', 'model', 'segments', ...OVERLAYS];

/** Chooses an object's shape or model file, how finely it is cut, and the lines drawn over it. */
export const ShapePicker = /* @__PURE__ */ joinable<HTMLElement, ShapePickerProps>(function ShapePicker(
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
  const mostOf = (type: ShapeName, state?: SceneState): number =>
    mostSegments(type, state ? roomFor(state.scene, object) : MAX_TRIANGLES);
  // The other objects cause a render only when they move this limit.
  const most = useStoreSlice(store, (state) => shape && mostOf(shape.type, state)) ?? (shape ? mostOf(shape.type) : 0);

  const model = modelOf(geometry);
  const materials = ownMaterials(store, object);
  const showsOwn = useStoreSlice(store, materials.state);
  const [replaced, setReplaced] = useState<Geometry>();
  const files = useModelFiles(geometry, (loaded) => {
    // Turning a model upright changes nothing else.
    const isNew = loaded.geometry.src !== model?.src;
    if (isNew && !(files.loaded && replaced)) setReplaced(geometry);
    change((current) => ({ ...current, geometry: loaded.geometry }));
    if (isNew) materials.show(loaded.hasMaterials);
    end();
  });

  function leaveModel(next: (from?: Geometry) => Geometry): void {
    files.cancel();
    setReplaced(undefined);
    change((current) => ({ ...current, geometry: next(current.geometry) }));
    materials.show(false);
  }

  function choose(type: ShapeName): void {
    const limit = mostOf(type, store?.get());
    setRefused(limit ? undefined : type);
    if (limit) leaveModel((from) => switchShape(from, type, limit));
  }

  function renderField(field: ShapeField): ReactNode {
    if (field === 'shapes') {
      return <ShapeSwatches names={offered.names} labels={text} value={shape?.type} onChange={choose} />;
    }
    if (field === 'model') {
      const onRemove = files.loaded && replaced ? () => leaveModel(() => replaced) : undefined;
      return (
        <ModelField
          {...{ files, model, onRemove }}
          labels={text}
          ownMaterials={showsOwn}
          onOwnMaterials={materials.show}
        />
      );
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

  const triangles = files.loaded?.triangles ?? countTriangles(geometry);
  const body = (
    <>
      {!inline && (
        <Heading title={text.title}>
          <span className="lw-note">{text[shape?.type ?? model?.type ?? 'custom']}</span>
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
    </>
  );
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
      {parts.names.includes('model') ? (
        <DropZone onFiles={(src) => files.open({ type: 'model', src })}>{body}</DropZone>
      ) : (
        body
      )}
    </Panel>
  );
});
