import { useState } from 'react';
import { MAX_FILE_BYTES } from '../../glsl/limits';
import { MODEL_NAMES } from '../../scene/defaults';
import { messageOf } from '../../scene/messages';
import type { CustomModel, ModelName } from '../../scene/types';
import { useLatest } from '../shared/useLatest';
import type { ModelEditorLabels } from './labels';
import { starter, starterOf } from './starters';
import { loadTrial, type Draft } from './useDraft';

export interface Shelf {
  options: { value: string; label: string }[];
  chosen: string;
  choose(value: string): void;
  open(file: File): void;
  /** Why the last file could not be opened, until the next edit. */
  error?: string;
}

const CURRENT = 'current';

/** The models to start from. The author's own stay on the shelf when another takes their place, so none is lost. */
export function useShelf(draft: Draft, text: ModelEditorLabels): Shelf {
  const [kept, setKept] = useState<CustomModel[]>([]);
  const [failure, setFailure] = useState<{ message: string; glsl: string }>();
  const { model } = draft;
  const builtIn = starterOf(model);

  function replace(next: CustomModel): void {
    setKept([...kept.filter((one) => one !== next), ...(builtIn ? [] : [model])]);
    setFailure(undefined);
    draft.edit(next);
  }
  const latest = useLatest({ replace, glsl: model.glsl });

  async function open(file: File): Promise<void> {
    try {
      // Enough of a huge file for the parser to refuse it.
      const [{ parseBrdf }, bytes] = await Promise.all([loadTrial(), file.slice(0, MAX_FILE_BYTES + 1).arrayBuffer()]);
      latest.current.replace({ name: file.name.replace(/\.brdf$/i, '') || file.name, ...parseBrdf(bytes) });
    } catch (error) {
      setFailure({
        message: `${file.name}${messageOf(error).replace(/^(\.brdf file|)/, (start) => (start ? '' : ': '))}`,
        glsl: latest.current.glsl,
      });
    }
  }

  return {
    options: [
      ...MODEL_NAMES.map((value) => ({ value, label: text[value] })),
      ...kept.map(({ name }, i) => ({ value: String(i), label: name ?? text.unnamed })),
      ...(builtIn ? [] : [{ value: CURRENT, label: model.name ?? text.unnamed }]),
    ],
    chosen: builtIn ?? CURRENT,
    choose: (value) => replace(kept[Number(value)] ?? starter(value as ModelName)),
    open: (file) => void open(file),
    error: failure?.glsl === model.glsl ? failure.message : undefined,
  };
}
