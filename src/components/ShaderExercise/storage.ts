import type { Answer } from '../../marking/types';
import { isRecord } from '../../scene/share';

/** All that a learner would miss after a reload. */
export interface Work {
  answer: Answer;
  /** What Reset put aside. */
  earlier?: Answer;
  /** How many hints are on show. */
  hints: number;
}

/** Stored text may be anybody's, and a teacher may have changed which shaders the task asks for. */
function answerOf(stored: unknown, starter: Answer): Answer | undefined {
  if (!isRecord(stored) || typeof stored.fragment !== 'string') return undefined;
  const { fragment, vertex } = stored;
  if (starter.vertex === undefined) return { fragment };
  return { fragment, vertex: typeof vertex === 'string' ? vertex : starter.vertex };
}

export function loadWork(key: string, starter: Answer): Work | undefined {
  try {
    const { answer: stored, earlier, hints } = JSON.parse(localStorage.getItem(key) ?? '{}');
    const answer = answerOf(stored, starter);
    return (
      answer && { answer, earlier: answerOf(earlier, starter), hints: Number.isInteger(hints) && hints > 0 ? hints : 0 }
    );
  } catch {
    return undefined;
  }
}

/** False when storage is full or forbidden. */
export function saveWork(key: string, work: Work): boolean {
  try {
    localStorage.setItem(key, JSON.stringify(work));
    return true;
  } catch {
    return false;
  }
}
