import { useEffect, useState } from 'react';
import { messageOf } from '../../scene/messages';
import { equal } from '../../scene/share';
import type { CustomModel, Material } from '../../scene/types';
import { useLatest } from '../shared/useLatest';
import type { Control } from '../state/useControl';
import { starterOf } from './starters';
import type { Verdict } from './trial';

/** The parser and the GPU's side stay out of a page until some code has to be checked. */
export const loadTrial = (): Promise<typeof import('./trial')> => import('./trial');

/** A pause in typing this long starts a check. */
const PAUSE_MS = 300;

export interface Draft {
  /** What is being edited. It becomes the control's value once it is known to work. */
  model: CustomModel;
  /** Of the last code that was checked. */
  verdict?: Verdict;
  isChecking: boolean;
  edit(model: CustomModel): void;
  /** A change that cannot break the code, so it also reaches the value at once. */
  adjust(update: (model: CustomModel) => CustomModel): void;
}

/** Keeps code that does not work yet out of the value, so that the last good picture stays up. */
export function useDraft(control: Control<CustomModel>, material: Material): Draft {
  const { shown } = control;
  const [draft, setDraft] = useState<CustomModel>();
  const [checked, setChecked] = useState<{ model: CustomModel; verdict: Verdict }>();
  const [seen, setSeen] = useState(shown);
  if (seen !== shown) {
    setSeen(shown);
    // New code from outside, such as an undo, wins. The editor's own may come back late from a parent.
    const isForeign = shown.glsl !== seen.glsl && shown.glsl !== checked?.model.glsl;
    if (isForeign || equal(shown, draft)) setDraft(undefined);
    if (isForeign) setChecked(undefined);
  }

  const model = draft ?? shown;
  const needsCheck = draft !== undefined || !starterOf(model);
  const latest = useLatest({ control, draft });
  useEffect(() => {
    if (!needsCheck) return;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const verdict = await loadTrial()
        .then(({ tryModel }) => tryModel(model, material))
        .catch((error): Verdict => ({ problems: [{ message: messageOf(error) }], findings: [], isUsable: false }));
      if (!isCurrent) return;
      setChecked({ model, verdict });
      const { control, draft } = latest.current;
      if (!draft || !verdict.isUsable) return;
      if (equal(draft, control.shown)) return setDraft(undefined);
      control.change(() => draft);
      control.end();
    }, PAUSE_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [model, material, needsCheck, latest]);

  return {
    model,
    verdict: needsCheck ? checked?.verdict : undefined,
    isChecking: needsCheck && !equal(checked?.model, model),
    edit: setDraft,
    adjust(update) {
      if (draft) setDraft(update(draft));
      if (!equal(update(shown), shown)) control.change(update);
    },
  };
}
