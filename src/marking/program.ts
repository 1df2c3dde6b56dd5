import { GlslError } from '../glsl/error';
import { MAX_STEPS, TOKENS_PER_STEP } from '../glsl/limits';
import { readLog } from '../glsl/log';
import { firstOf } from '../glsl/parse';
import type { Stage } from '../glsl/shader/inputs';
import { notesOf, type Note } from '../glsl/shader/notes';
import { checkPorts, readShader, type ReadShader } from '../glsl/shader/read';
import { powersIn, writeShader } from '../glsl/shader/write';
import { createPacer } from '../math/slices';
import { drawWithShaders, type Job } from '../renderer/picture/ownShaders';
import { VERTEX } from './sources';
import type { Answer, ShaderProblem } from './types';

/** Shaders that cannot be run. */
export class ShaderError extends Error {
  constructor(readonly errors: ShaderProblem[]) {
    super(errors.map(({ stage, line, message }) => `The ${stage} shader, line ${line}: ${message}`).join('\n'));
  }
}

/** An answer, guarded and ready to compile. */
export interface LearnerProgram extends Pick<Job, 'shaders' | 'cost'> {
  notes: Note[];
  hasPow: boolean;
  /** The line of each stage's first loop. */
  loops: Partial<Record<Stage, number>>;
}

const STAGES = ['vertex', 'fragment'] as const;

/** About the tokens of Blinn's model. */
const USUAL_TOKENS = 100;

/** Recent shaders and programs, by their text. Turning the picture reads nothing again. */
const KEPT = 24;

function recent<T>(known: Map<string, T>, key: string, make: () => T): T {
  const value = known.get(key) ?? make();
  known.delete(key);
  known.set(key, value);
  if (known.size > KEPT) known.delete(known.keys().next().value!);
  return value;
}

const shaders = new Map<string, ReadShader | ShaderProblem>();
const programs = new Map<string, LearnerProgram>();

function problemOf(error: unknown, stage: Stage): ShaderProblem {
  if (!(error instanceof GlslError)) throw error;
  return { stage, line: error.problem.line ?? 1, message: error.problem.message };
}

const read = (source: string, stage: Stage): ReadShader | ShaderProblem =>
  recent(shaders, stage + source, () => {
    try {
      return readShader(source, stage);
    } catch (error) {
      return problemOf(error, stage);
    }
  });

function join(vertex: ReadShader, fragment: ReadShader): LearnerProgram {
  const sent = vertex.ports.filter(({ way }) => way === 'out').map(({ token, type }) => [token.text, type]);
  try {
    checkPorts(fragment.ports, 'in', Object.fromEntries(sent), 'The vertex shader has no output');
  } catch (error) {
    throw new ShaderError([problemOf(error, 'fragment')]);
  }
  const both = [vertex, fragment];
  const notes = both.flatMap(notesOf);
  const tokens = both.map(
    ({ sizeOf, main, loops }) => sizeOf(main.body!) + (loops.length ? MAX_STEPS * TOKENS_PER_STEP : 0),
  );
  const looping = both.filter(({ loops }) => loops.length);
  return {
    shaders: { vertex: writeShader(vertex, notes), fragment: writeShader(fragment, notes) },
    cost: Math.ceil(Math.max(...tokens) / USUAL_TOKENS),
    notes,
    hasPow: both.some((shader) => powersIn(shader).length),
    loops: Object.fromEntries(looping.map(({ stage, tokens, loops }) => [stage, tokens[firstOf(loops[0])].line])),
  };
}

/** Rejects with a `ShaderError`. The page gets a turn between the two stages. */
export async function programOf({ vertex = VERTEX, fragment }: Answer): Promise<LearnerProgram> {
  const pause = createPacer();
  const first = read(vertex, 'vertex');
  await pause();
  const second = read(fragment, 'fragment');
  await pause();
  if ('message' in first || 'message' in second) {
    throw new ShaderError([first, second].filter((one): one is ShaderProblem => 'message' in one));
  }
  return recent(programs, `${vertex.length} ${vertex}${fragment}`, () => join(first, second));
}

/** Draws with a program. What only the driver can find wrong with it comes as a `ShaderError` too. */
export function run({ shaders, cost }: LearnerProgram, job: Omit<Job, 'shaders' | 'cost'>): Promise<ImageData> {
  return drawWithShaders({ ...job, shaders, cost }).catch((error: Error & { log?: string; logs?: string[] }) => {
    const { log, logs } = error;
    if (!logs) throw error;
    const found = STAGES.flatMap((stage, i) =>
      /error/i.test(logs[i]) ? readLog(logs[i]).map((one) => ({ stage, ...one })) : [],
    );
    const all = found.length ? found : readLog(log!).map((one) => ({ stage: 'fragment' as const, ...one }));
    throw new ShaderError(
      all.map(({ stage, line = 1, message }) => ({ stage, line, message: message.replace(/\blw_/g, '') })),
    );
  });
}
