import type { Uniforms } from '../renderer/gpu/program';
import type { Draw } from '../renderer/picture/ownShaders';
import { run, type LearnerProgram } from './program';
import { loadStage, PLAIN, settingsOf, type Setting } from './setting';
import type { Task } from './tasks';
import { trialsOf } from './trials';

/** A task's trials, side by side in one small picture. */
export interface Sheet {
  /** Of each trial's square, in pixels. */
  side: number;
  trials: Setting[][];
}

/** In levels of 255. Right answers differ only by rounding. */
export const TOLERANCE = 2;

/** How many pixels may differ by more. On the edge of a band or a cone, rounding decides. */
export const STRAYS = 5;

/** A colour that no shader is likely to give, so a mesh in the wrong place shows. */
const BACKGROUND = [0, 1, 0, 1];

export async function sheetOf(task: Task): Promise<Sheet> {
  const trials = [];
  for (const scene of trialsOf(task)) trials.push(settingsOf(await loadStage(scene), 1));
  return { side: task.name ? 40 : 96, trials };
}

/** The sheet as a program draws it. `changes` replace some of the uniforms. */
export function drawSheet(
  program: LearnerProgram,
  { side, trials }: Sheet,
  changes: Uniforms = {},
): Promise<ImageData> {
  const draws = trials.flatMap((settings, i) =>
    settings.map(({ given, ...rest }): Draw => ({
      ...rest,
      uniforms: { ...given, ...PLAIN, ...changes },
      viewport: [i * side, 0, side, side],
    })),
  );
  return run(program, { width: side * trials.length, height: side, antialias: false, background: BACKGROUND, draws });
}

export function areAlike({ data: a }: ImageData, { data: b }: ImageData): boolean {
  let strays = 0;
  for (let i = 0; i < a.length; i += 4) {
    if (Math.max(Math.abs(a[i] - b[i]), Math.abs(a[i + 1] - b[i + 1]), Math.abs(a[i + 2] - b[i + 2])) > TOLERANCE)
      strays++;
  }
  return strays <= STRAYS;
}
