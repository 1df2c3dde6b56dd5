import { messageOf } from '../../scene/messages';
import { useControl, type Control, type ControlProps } from './useControl';

/** A value that is no part of a scene: the parent's or the widget's own, and never a provider's. */
export function useOwnValue<T>(props: ControlProps<unknown, T>, first: T, check: (input: unknown) => T): Control<T> {
  return useControl<T>(
    { ...props, defaultValue: props.defaultValue ?? first },
    { check, read: () => first, write: (scene) => scene, show: (value) => value },
  );
}

/** What `read` returns, or a stand-in and the reason. */
export function orFault<T>(read: () => T, standIn: T): { value: T; error?: string } {
  try {
    return { value: read() };
  } catch (thrown) {
    return { value: standIn, error: messageOf(thrown) };
  }
}
