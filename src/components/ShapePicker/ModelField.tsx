import { useRef, type ReactElement } from 'react';
import type { ModelGeometry } from '../../scene/types';
import { Button } from '../fields/Button';
import { FileButton } from '../fields/FileButton';
import { RadioGroup } from '../fields/RadioGroup';
import { Row } from '../fields/Row';
import { Switch } from '../fields/Switch';
import type { ShapePickerLabels } from './labels';
import type { ModelFiles } from './useModelFiles';

interface ModelFieldProps {
  labels: ShapePickerLabels;
  files: ModelFiles;
  /** The model on show, if there is one. */
  model?: ModelGeometry;
  /** Undefined where there is no choice. */
  ownMaterials?: boolean;
  onOwnMaterials(own: boolean): void;
  /** Brings back what the reader's model replaced. */
  onRemove?(): void;
}

const AXES = [
  { value: 'y', label: 'y' },
  { value: 'z', label: 'z' },
] as const;

/** The button for the reader's own model, and what follows from it. */
export function ModelField(props: ModelFieldProps): ReactElement {
  const { labels, files, model, ownMaterials, onOwnMaterials, onRemove } = props;
  const { percent, error, loaded } = files;
  const row = useRef<HTMLSpanElement>(null);
  const isLoading = percent !== undefined;
  const undo = isLoading ? files.cancel : onRemove;
  return (
    <>
      <span className="lw-model" ref={row}>
        <FileButton label={labels.chooseModel} multiple onFiles={(src) => files.open({ type: 'model', src })} />
        {undo && (
          <Button
            onClick={() => {
              // This button is about to go.
              row.current?.querySelector('input')?.focus();
              undo();
            }}
          >
            {isLoading ? labels.cancel : labels.removeModel}
          </Button>
        )}
        {isLoading && <progress aria-label={labels.loading} max={100} value={percent} />}
      </span>
      {error && (
        <span className="lw-error" role="alert" dir="ltr">
          {error}
        </span>
      )}
      <span className="lw-model-warnings lw-note" role="status" dir="ltr">
        {loaded?.warnings.map((warning) => (
          <span key={warning}>{warning}</span>
        ))}
      </span>
      {model && (
        <Row label={labels.up}>
          <RadioGroup
            label={labels.up}
            options={AXES}
            value={model.up ?? 'y'}
            onChange={(up) => files.open({ ...model, up })}
          />
        </Row>
      )}
      {model && loaded?.hasMaterials !== false && ownMaterials !== undefined && (
        <Switch label={labels.ownMaterials} checked={ownMaterials} onChange={onOwnMaterials} />
      )}
    </>
  );
}
