import { useState, useSyncExternalStore } from 'react';

const COUNTER = Symbol.for('react-lighting-widgets.radios');

function nextName(): string {
  // On the global object, so that two copies of the library on one page count together.
  const page = globalThis as { [COUNTER]?: number };
  page[COUNTER] = (page[COUNTER] ?? 0) + 1;
  return `lw-radio-${page[COUNTER]}`;
}

const subscribe = (): (() => void) => () => {};
const unnamed = (): undefined => undefined;

/**
 * A name that no other radio group on the page has. `useId` repeats between server-rendered roots, where the groups
 * would uncheck each other, so server HTML has no name and gets one on hydration.
 */
export function useRadioName(): string | undefined {
  const [read] = useState(() => {
    let name: string | undefined;
    return (): string | undefined => (name ??= nextName());
  });
  return useSyncExternalStore(subscribe, read, unnamed);
}
