import { useContext, useMemo, useRef, useState } from 'react';
import { checkScene } from '../../scene/check';
import { messageOf } from '../../scene/messages';
import type { CompleteScene, Scene } from '../../scene/types';
import { StoreContext, useStable, useStoreSlice } from './context';

/** The props that every control takes. `In` is what an author may write and `Out` is what the control reports. */
export interface ControlProps<In, Out = In> {
  /** The value, when the parent owns it. With no value and no default, the control edits the provider's scene. */
  value?: In;
  /** The first value, when the control owns it. */
  defaultValue?: In;
  /** Called at each change. */
  onChange?: (value: Out) => void;
  /** Called when a gesture ends: a drag is released, a key is let go or a field is left. */
  onChangeEnd?: (value: Out) => void;
}

/** Ties a control to its part of a scene. */
export interface Binding<T, Shown = T> {
  /** Checks a value given as a prop. */
  check(input: unknown): T;
  read(scene: CompleteScene): T;
  write(scene: CompleteScene, value: T): Scene;
  /** What the control shows of the value. It re-renders only when this changes. */
  show(value: T): Shown;
  /** Why this scene has no such part, if it has none. */
  fault?(scene: CompleteScene): string | undefined;
}

export interface Control<T, Shown = T> {
  shown: Shown;
  /** What is wrong with the given value or the provider's scene. While there is one, edits are ignored. */
  error?: string;
  /** One step of a gesture. */
  change(update: (current: T) => T): void;
  /** Ends the gesture, if anything changed in it. */
  end(): void;
}

function attempt<T>(check: (input: unknown) => T, input: unknown): { value?: T; error?: string } {
  try {
    return input === undefined ? {} : { value: check(input) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

let defaultScene: CompleteScene | undefined;

/** Settles who owns a control's value: the parent, the control itself, or the nearest provider. */
export function useControl<T, Shown = T>(
  props: ControlProps<unknown, T>,
  binding: Binding<T, Shown>,
): Control<T, Shown> {
  const provider = useContext(StoreContext);
  const store = props.value === undefined && props.defaultValue === undefined ? provider : undefined;
  const fromStore = useStoreSlice(store, ({ scene }) => binding.show(binding.read(scene)));
  const storeError = useStoreSlice(store, ({ scene, error }) => error?.message ?? binding.fault?.(scene));
  const { check } = binding;
  // A bad default never takes effect, so a corrected one still can.
  const [edited, setEdited] = useState(() => attempt(check, props.defaultValue).value);
  const unfinished = useRef<{ value: T }>(undefined);

  const given = useStable(props.value !== undefined ? props.value : (edited ?? props.defaultValue));
  const checked = useMemo(() => attempt(check, given), [given, check]);
  const own = (): T => checked.value ?? binding.read((defaultScene ??= checkScene({})));
  const error = checked.error ?? storeError;

  return {
    shown: useStable(store ? (fromStore as Shown) : binding.show(own())),
    error,
    change(update) {
      if (error) return;
      let next: { value: T } | undefined;
      if (store) store.set((scene) => binding.write(scene, (next = { value: update(binding.read(scene)) }).value));
      else next = { value: update(own()) };
      if (!next) return;
      if (!store && props.value === undefined) setEdited(next.value);
      unfinished.current = next;
      props.onChange?.(next.value);
    },
    end() {
      const last = unfinished.current;
      unfinished.current = undefined;
      store?.end();
      if (last) props.onChangeEnd?.(last.value);
    },
  };
}
