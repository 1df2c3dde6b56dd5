import * as v from 'valibot';
import { runInSlices } from '../math/slices';
import { ZERO } from '../math/vec3';
import { check, expected, fields, oneOf, value } from '../scene/check/values';
import { diagnose } from './diagnose';
import { MISTAKES } from './mistakes';
import { programOf, ShaderError, type LearnerProgram } from './program';
import { samplesOf, type Sample } from './samples';
import { areAlike, drawSheet, sheetOf, type Sheet } from './sheet';
import { answer as answerSchema, taskOf, type Task } from './tasks';
import type { Answer, CheckOptions, CheckResult, CustomTask, MistakeId, ShaderProblem, TaskName } from './types';

const optionsSchema = fields({
  allow: v.optional(
    v.pipe(
      value<unknown[]>((input) => !Array.isArray(input) && expected('a list of ids', input)),
      v.array(
        oneOf(
          'mistake',
          MISTAKES.map(({ id }) => id),
        ),
      ),
    ),
    [],
  ),
});

/** What answers to a task are held against. */
interface Key {
  sheet: Sheet;
  reference: LearnerProgram;
  target: ImageData;
  samples?: Sample[];
}

const keys = new WeakMap<Task, Key>();

async function keyOf(task: Task): Promise<Key> {
  try {
    if (!keys.has(task)) {
      const [sheet, reference] = [await sheetOf(task), await programOf(task.reference)];
      keys.set(task, { sheet, reference, target: await drawSheet(reference, sheet) });
    }
    return keys.get(task)!;
  } catch (cause) {
    // It is the teacher's fault, and must not be taken for the learner's.
    throw cause instanceof ShaderError ? new Error(`task.reference: ${cause.message}`, { cause }) : cause;
  }
}

async function refuseEndless(program: LearnerProgram, sheet: Sheet): Promise<void> {
  if (!Object.keys(program.loops).length) return;
  const [marks, plain] = [
    await drawSheet(program, sheet, { lw_show: -1 }),
    await drawSheet(program, sheet, { lw_show: 1e6 }),
  ];
  const errors = (['vertex', 'fragment'] as const).flatMap((stage, k): ShaderProblem[] =>
    marks.data.some((byte, i) => i % 4 === k && byte > plain.data[i])
      ? [
          {
            stage,
            line: program.loops[stage]!,
            message: 'A loop ran out of steps. Make sure that every loop ends soon.',
          },
        ]
      : [],
  );
  if (errors.length) throw new ShaderError(errors);
}

/** Each term is drawn alone, by making the others' coefficients black. */
async function compareTerms(program: LearnerProgram, { sheet, reference }: Key): Promise<CheckResult['terms']> {
  const agree = async (...others: string[]): Promise<boolean> => {
    const changes = Object.fromEntries(others.map((name) => [name, ZERO]));
    return areAlike(await drawSheet(program, sheet, changes), await drawSheet(reference, sheet, changes));
  };
  return {
    ambient: await agree('uKd', 'uKs'),
    diffuse: await agree('uKa', 'uKs'),
    specular: await agree('uKa', 'uKd'),
  };
}

async function judge(task: Task, answer: Answer, allow: MistakeId[]): Promise<CheckResult> {
  const key = await keyOf(task);
  const { sheet, target } = key;
  const program = await programOf(answer);
  await refuseEndless(program, sheet);
  const picture = await drawSheet(program, sheet);
  // Infinity spoils whatever it touches, as NaN does, unless the shader throws it away.
  const isUndefined =
    program.hasPow &&
    !allow.includes('undefined-pow') &&
    !areAlike(picture, await drawSheet(program, sheet, { lw_undefined: Infinity }));

  let ids: MistakeId[] | undefined = areAlike(picture, target) ? [] : undefined;
  if (!ids && task.name) {
    const samples = (key.samples ??= await samplesOf(sheet));
    const covered = new Set(samples.map(({ at }) => at));
    // Steps explain colours, and cannot tell of a mesh that is drawn in the wrong place.
    const outside = new ImageData(
      picture.data.map((byte, i) => (covered.has(i - (i % 4)) ? target.data[i] : byte)),
      picture.width,
    );
    if (areAlike(outside, target)) ids = await runInSlices(diagnose(task.name, samples, picture, allow));
  }
  const named = MISTAKES.filter(({ id }) => ids?.includes(id) || (isUndefined && id === 'undefined-pow'));
  const result = {
    passed: Boolean(ids) && !named.length,
    errors: [],
    mistakes: named.map(({ id, message }) => ({ id, message })),
  };
  return ids ? result : { ...result, terms: await compareTerms(program, key) };
}

/**
 * Draws a learner's shaders and the reference on several scenes, and names the mistakes that explain any difference. It
 * rejects for a bad task or options, and where there is no WebGL2.
 */
export async function checkShader(
  task: TaskName | CustomTask,
  answer: Answer,
  options: CheckOptions = {},
): Promise<CheckResult> {
  const given = [
    taskOf(task),
    check(answerSchema, answer, 'answer'),
    check(optionsSchema, options, 'options').allow,
  ] as const;
  return judge(...given).catch((error) => {
    if (error instanceof ShaderError) return { passed: false, errors: error.errors, mistakes: [] };
    throw error;
  });
}
