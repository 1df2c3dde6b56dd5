import { useEffect, useRef, type RefObject } from 'react';

/**
 * Calls `onCommit` when the browser says that a run of `input` events is over, as when a colour dialog closes. React's
 * `onChange` fires at each `input` and swallows that last `change`. Returns the ref for the input.
 */
export function useCommit(onCommit: () => void): RefObject<HTMLInputElement | null> {
  const ref = useRef<HTMLInputElement>(null);
  const running = useRef(false);
  useEffect(() => {
    const input = ref.current;
    const listen = ({ type }: Event): void => {
      if (type === 'change' && running.current) onCommit();
      running.current = type === 'input';
    };
    input?.addEventListener('input', listen);
    input?.addEventListener('change', listen);
    return () => {
      input?.removeEventListener('input', listen);
      input?.removeEventListener('change', listen);
    };
  }, [onCommit]);
  return ref;
}
