import { useDeferredValue, useMemo, useState } from 'react';
import type { ForwardRefExoticComponent, ReactElement, RefAttributes } from 'react';
import { check, oneOf } from '../../scene/check/values';
import type { Scene } from '../../scene/types';
import { Button } from '../fields/Button';
import { readSubset } from '../fields/choices';
import { Heading } from '../fields/Heading';
import { FIELD_LABELS, fillIn, mergeLabels } from '../fields/labels';
import { Panel, type RootProps } from '../fields/Panel';
import { RadioGroup } from '../fields/RadioGroup';
import { useSceneStore } from '../LightingCanvas/useCanvasScene';
import { useStoreSlice } from '../state/context';
import type { ControlProps } from '../state/useControl';
import { useOwnValue } from '../state/useOwnValue';
import { copyText } from '../shared/copyText';
import { hasLateModels, useModels } from '../shared/useModels';
import { joinable } from '../LightingProvider/joinable';
import type { JoinProps } from '../state/store';
import { ALL_FORMATS, codeOf, FORMATS, previewOf, type AnyFormat, type CodeFormat } from './formats';
import { LABELS, type SceneCodeLabels } from './labels';
import { Listing } from './Listing';

/** The props of `SceneCode`. Its value is the format, which is no part of the scene. */
export interface SceneCodeProps<Format extends CodeFormat | 'html' = CodeFormat>
  extends JoinProps, ControlProps<Format>, RootProps {
  /** The scene to write out. Defaults to the nearest provider's. */
  scene?: Scene;
  /** The formats on offer, in order; all but `'html'` by default. With only one, the choice is hidden. */
  formats?: readonly Format[];
  /** Replacements for any of the widget's strings. */
  labels?: Partial<SceneCodeLabels>;
}

/** The callbacks get `'html'` only in a program that names it. */
type WithHtml = <Asked extends 'html' = never>(
  props: SceneCodeProps<CodeFormat | Asked> & RefAttributes<HTMLElement>,
) => ReactElement;

const checkFormat = (input: unknown): AnyFormat => check(oneOf('format', ALL_FORMATS), input, 'value');

/** Writes a scene out to copy: as JSX or HTML for this library, as stand-alone GLSL, or as fixed-function OpenGL calls. */
export const SceneCode = /* @__PURE__ */ joinable<HTMLElement, SceneCodeProps<AnyFormat>>(function SceneCode(
  { value, defaultValue, onChange, onChangeEnd, scene: given, formats = FORMATS, labels, ...rest },
  ref,
) {
  const text = mergeLabels<typeof LABELS>(LABELS, labels);
  const { names, error: badFormats } = readSubset('formats', 'format', formats, ALL_FORMATS);
  const first = names[0] ?? 'jsx';
  const control = useOwnValue({ value, defaultValue, onChange, onChangeEnd }, first, checkFormat);
  const format = value !== undefined || names.includes(control.shown) ? control.shown : first;
  const { scene, error: badScene } = useStoreSlice(useSceneStore({ scene: given }), (state) => state);

  // A drag moves the picture first, and the code when there is time.
  const settled = useDeferredValue(scene);
  // JSX and HTML name a model, and the other formats need its code.
  const { value: ready, error: badModel } = useModels(settled, format === 'glsl' || format === 'opengl');
  const preview = useMemo(() => (ready ? previewOf(ready, format) : { code: '', abridged: false }), [ready, format]);
  const [report, setReport] = useState<{ of: typeof preview; copied: boolean }>();
  const copied = report?.of === preview ? report.copied : undefined;

  async function copy(): Promise<void> {
    setReport(undefined);
    try {
      await copyText(codeOf(ready === settled && !hasLateModels(scene) ? scene : ready!, format));
      setReport({ of: preview, copied: true });
    } catch {
      setReport({ of: preview, copied: false });
    }
  }

  const noFormats = names.length ? undefined : 'formats: the list is empty; name at least one, such as "jsx".';
  return (
    <Panel
      {...rest}
      ref={ref}
      kind="lw-scene-code"
      label={text.title}
      labels={FIELD_LABELS}
      error={badFormats ?? noFormats ?? control.error ?? badScene?.message}
      onGestureEnd={control.end}
    >
      <Heading title={text.title}>
        <span role="status" className={copied === false ? 'lw-error' : 'lw-note'}>
          {copied === undefined ? '' : copied ? text.copied : text.copyFailed}
        </span>
        <Button onClick={() => void copy()}>{text.copy}</Button>
      </Heading>
      {names.length > 1 && (
        <RadioGroup
          label={text.format}
          options={names.map((name) => ({ value: name, label: text[name] }))}
          value={format}
          onChange={(next) => control.change(() => next)}
        />
      )}
      {badModel && (
        <span className="lw-error" role="alert">
          {badModel.message}
        </span>
      )}
      <Listing
        key={format}
        code={preview.code}
        isHtml={format === 'html'}
        label={fillIn(text.code, { format: text[format] })}
      />
      {preview.abridged && <span className="lw-note">{text.abridged}</span>}
    </Panel>
  );
}) as WithHtml & ForwardRefExoticComponent<SceneCodeProps & RefAttributes<HTMLElement>>;
