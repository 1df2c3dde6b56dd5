import { NotYet } from './resources';

export const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 1));

/** Tries a step until it no longer has to wait. */
export async function patiently<T>(step: () => T): Promise<T> {
  for (; ; await pause()) {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof NotYet)) throw error;
    }
  }
}
