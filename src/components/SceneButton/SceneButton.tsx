import { useContext, type ButtonHTMLAttributes, type ReactElement } from 'react';
import { matches } from '../../scene/paths/blend';
import type { SceneEdits } from '../../scene/paths/edit';
import { joinable } from '../LightingProvider/joinable';
import { classes } from '../shared/classes';
import { NO_SCENE, StoreContext, useStoreSlice } from '../state/context';
import type { JoinProps } from '../state/store';
import { orFault } from '../state/useOwnValue';
import { ease } from './ease';

/** The props of `SceneButton`. Any others go to its `<button>`, and its children are the phrase. */
export interface SceneButtonProps extends JoinProps, ButtonHTMLAttributes<HTMLButtonElement> {
  /** New values by their paths, such as `{ 'shading.model': 'toon' }`. */
  edits: SceneEdits;
}

/** A phrase in the prose that sets the figure. Numbers and colours ease there. It is pressed while the scene matches. */
export const SceneButton = /* @__PURE__ */ joinable<HTMLButtonElement, SceneButtonProps>(function SceneButton(
  { edits, className, children, onClick, ...rest },
  ref,
): ReactElement {
  const store = useContext(StoreContext);
  const state: { value?: boolean; error?: string } | undefined = useStoreSlice(store, ({ scene, error, waiting }) =>
    waiting || error ? { error: error?.message } : orFault<boolean | undefined>(() => matches(scene, edits), undefined),
  );
  const { value: pressed, error } = state ?? { error: NO_SCENE };
  const usable = pressed !== undefined;

  return (
    <>
      <button
        type="button"
        aria-pressed={pressed ?? false}
        aria-disabled={!usable || undefined}
        {...rest}
        ref={ref}
        className={classes('lw-scene-button', className)}
        onClick={(event) => {
          onClick?.(event);
          if (usable && !event.defaultPrevented) ease(store!, edits, event.currentTarget);
        }}
      >
        <span className="lw-phrase">{children}</span>
      </button>
      {error && (
        <span className="lw-error lw-phrase-error" role="alert" dir="ltr">
          {error}
        </span>
      )}
    </>
  );
});
