import { useState, type ReactElement } from 'react';
import { isPattern, PATTERNS } from '../../scene/textureOptions';
import type { PatternName, TextureSource } from '../../scene/textureTypes';
import { useFieldScope } from '../fields/context';
import { DropZone } from '../fields/DropZone';
import { FileButton } from '../fields/FileButton';
import { fillIn } from '../fields/labels';
import { RadioGroup } from '../fields/RadioGroup';
import { Select } from '../fields/Select';
import { Icon } from '../shared/Icon';
import { Swatch } from '../shared/Swatch';
import { RELIEF_PATTERNS, type SurfaceSlot } from './edits';
import type { TextureControlsLabels } from './labels';
import { useImageFile } from './useImageFile';

type Choice = PatternName | 'none' | 'image';

export const choiceOf = (source: TextureSource | undefined): Choice =>
  source === undefined ? 'none' : isPattern(source) ? source : 'image';

function Tile({ source }: { source: TextureSource | undefined }): ReactElement {
  if (source === undefined) {
    return (
      <span className="lw-blank-tile">
        <Icon path="M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2M3.8 12.2l8.4-8.4" />
      </span>
    );
  }
  // A corner of a pattern reads better at this size than the whole of it.
  const map = { source, mode: 'decal', repeat: isPattern(source) ? 0.5 : 1 } as const;
  return <Swatch geometry="plane" rotation={[90, 0, 0]} scale={1.06} material={{ map }} />;
}

interface SourceFieldProps {
  slot: SurfaceSlot;
  labels: TextureControlsLabels;
  value: TextureSource | undefined;
  onChange(source: TextureSource | undefined): void;
}

/** Chooses what fills one slot: nothing, a pattern or an image. */
export function SourceField({ slot, labels, value, onChange }: SourceFieldProps): ReactElement {
  const { end } = useFieldScope();
  const { refused, open, cancel } = useImageFile((url) => {
    onChange(url);
    end();
  });
  const choice = choiceOf(value);
  // The last image stays on offer, so that a look at a pattern does not lose it.
  const [image, setImage] = useState<TextureSource>();
  if (choice === 'image' && image !== value) setImage(value);

  const patterns = PATTERNS.filter((name) => slot === 'map' || name === value || RELIEF_PATTERNS.includes(name));
  const choices: Choice[] = ['none', ...patterns, ...(image === undefined ? [] : ['image' as const])];
  const sourceFor = (name: Choice): TextureSource | undefined =>
    name === 'none' ? undefined : name === 'image' ? image : name;
  const options = choices.map((name) => ({ value: name, label: labels[name] }));
  const field = {
    label: labels[slot],
    value: choice,
    onChange(name: Choice): void {
      cancel();
      onChange(sourceFor(name));
    },
  };
  const face = slot === 'map' ? labels.chooseImage : labels.choose;
  const spoken = fillIn(labels.part, { name: labels[slot], part: face });
  const button = <FileButton label={face} spoken={spoken} accept="image/*" onFiles={open} />;

  return (
    <DropZone onFiles={open}>
      {slot === 'map' ? (
        <>
          <RadioGroup
            {...field}
            className="lw-swatches lw-tiles"
            options={options.map((option) => ({ ...option, picture: <Tile source={sourceFor(option.value)} /> }))}
          />
          {button}
        </>
      ) : (
        <Select {...field} options={options}>
          {button}
        </Select>
      )}
      {refused !== undefined && (
        <span className="lw-error" role="alert">
          {fillIn(labels.notAnImage, { name: refused })}
        </span>
      )}
    </DropZone>
  );
}
