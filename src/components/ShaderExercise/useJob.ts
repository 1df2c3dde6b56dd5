import { useEffect, useRef, useState } from 'react';
import { toError } from '../../scene/messages';

export interface Outcome<I, O> {
  input: I;
  value?: O;
  error?: Error;
}

/**
 * The last outcome of `work`, which may be for an earlier input. One job runs at a time, and inputs that come and go
 * meanwhile are skipped, so a slow device never falls behind. Without an input it rests.
 */
export function useJob<I, O>(input: I | undefined, work: (input: I) => Promise<O>): Outcome<I, O> | undefined {
  const [outcome, setOutcome] = useState<Outcome<I, O>>();
  const queue = useRef<Promise<void>>(undefined);
  useEffect(() => {
    if (input === undefined) return;
    let isWanted = true;
    queue.current = Promise.resolve(queue.current).then(async () => {
      if (!isWanted) return;
      try {
        setOutcome({ input, value: await work(input) });
      } catch (thrown) {
        setOutcome({ input, error: toError(thrown) });
      }
    });
    return () => void (isWanted = false);
  }, [input, work]);
  return outcome;
}
