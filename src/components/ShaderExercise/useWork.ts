import { useEffect, useState } from 'react';
import type { Answer } from '../../marking/types';
import { equal } from '../../scene/share';
import { useCommitEffect } from '../shared/useCommitEffect';
import { loadWork, saveWork, type Work } from './storage';

/** A pause in typing this long draws and checks the code. */
const PAUSE_MS = 300;

export interface Desk extends Work {
  /** The answer as it was at the last pause. */
  settled: Answer;
  isUntouched: boolean;
  isUnsaved: boolean;
  type(stage: keyof Answer, code: string): void;
  /** Does not wait for the pause. */
  settle(): void;
  reset(): void;
  restore(): void;
  showHint(): void;
}

/** The learner's code and hints, kept under `key` if there is one. What is on screen never depends on a save. */
export function useWork(starter: Answer, key: string | undefined): Desk {
  const [work, setWork] = useState<Work>({ answer: starter, hints: 0 });
  const [settled, setSettled] = useState(starter);
  const [isUnsaved, setUnsaved] = useState(false);
  const { answer, earlier } = work;
  const isUntouched = equal(answer, starter);

  // After the first render, which must be the server's. An effect that runs again must not bring back an older save.
  const [isLoaded, setLoaded] = useState(false);
  useCommitEffect(() => {
    if (isLoaded) return;
    setLoaded(true);
    const stored = key === undefined ? undefined : loadWork(key, starter);
    if (!stored) return;
    setWork(stored);
    setSettled(stored.answer);
  }, [isLoaded, key, starter]);

  useEffect(() => {
    const timer = setTimeout(() => setSettled(answer), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [answer]);

  function change(part: Partial<Work>): void {
    const next = { ...work, ...part };
    setWork(next);
    if (key !== undefined) setUnsaved(!saveWork(key, next));
  }
  function replace(next: Answer): void {
    change({ answer: next, earlier: isUntouched ? undefined : answer });
    setSettled(next);
  }

  return {
    ...work,
    settled,
    isUntouched,
    isUnsaved,
    type: (stage, code) => change({ answer: { ...answer, [stage]: code } }),
    settle: () => setSettled(answer),
    reset: () => void (isUntouched || replace(starter)),
    restore: () => earlier && replace(earlier),
    showHint: () => change({ hints: work.hints + 1 }),
  };
}
