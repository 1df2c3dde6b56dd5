import { clamp } from '../math/scalar';
import { each, type Vec3 } from '../math/vec3';
import type { Work } from '../math/work';
import { blend } from '../probe/point';
import { MISTAKES } from './mistakes';
import type { Sample } from './samples';
import { STRAYS, TOLERANCE } from './sheet';
import { RIGHT, runLighting, runVertex, type Steps } from './steps';
import type { MistakeId, TaskName } from './types';

/** Some mistakes, each made in one way. */
interface Guess {
  ids: MistakeId[];
  changes: Partial<Steps>;
}

/** The colours that a pixel may have. A vertex shader may clamp its colour or not. */
function colorsAt(steps: Steps, { given, positions, normals, weights }: Sample): Vec3[] {
  const corners = positions.map((position, k) => runVertex(steps, given, position, normals[k]));
  if (steps.perVertex) {
    const colors = corners.map((corner) => runLighting(steps, given, corner));
    return [colors, colors.map((color) => each(color, (value) => clamp(value)))].map((all) => blend(all, weights));
  }
  const [vPosition, vNormal] = (['vPosition', 'vNormal'] as const).map((name) =>
    blend(
      corners.map((corner) => corner[name]),
      weights,
    ),
  );
  return [runLighting(steps, given, { vPosition, vNormal })];
}

/** Whether these steps give the picture. Samples that tell against one guess move to the front, to meet the next early. */
function* explains(steps: Steps, samples: Sample[], { data }: ImageData): Work<boolean> {
  for (let i = 0, strays = 0; i < samples.length; i++) {
    if (i % 128 === 0) yield;
    const { at } = samples[i];
    const isNear = (color: Vec3): boolean =>
      color.every((value, k) => Math.abs(255 * clamp(value) - data[at + k]) <= TOLERANCE);
    if (colorsAt(steps, samples[i]).some(isNear)) continue;
    samples.unshift(...samples.splice(i, 1));
    if (++strays > STRAYS) return false;
  }
  return true;
}

/** Each guess, with one more of `ways` that changes other steps than it does. */
const extend = (guesses: Guess[], ways: Guess[]): Guess[] =>
  guesses.flatMap(({ ids, changes }) => {
    const after = ways.map((way) => way.ids[0]).lastIndexOf(ids.at(-1)!) + 1;
    return ways
      .slice(after)
      .filter((way) => Object.keys(way.changes).every((name) => !(name in changes)))
      .map((way) => ({ ids: [...ids, ...way.ids], changes: { ...changes, ...way.changes } }));
  });

/** A picture of one colour, such as ambient light alone, could have any cause. */
const isBlank = (samples: Sample[], { data }: ImageData): boolean =>
  samples.every(({ at }) => [0, 1, 2].every((k) => Math.abs(data[at + k] - data[samples[0].at + k]) <= TOLERANCE));

/**
 * The fewest mistakes, two at most, that give the learner's picture along with any that are allowed. Where several sets
 * do, only what they share is certain. Undefined if nothing is.
 */
export function* diagnose(
  task: TaskName,
  all: Sample[],
  picture: ImageData,
  allow: readonly MistakeId[],
): Work<MistakeId[] | undefined> {
  if (isBlank(all, picture)) return undefined;
  const right = RIGHT[task];
  // Neighbours tell the same story, so they are met far apart.
  const samples = all
    .map((sample, i) => ({ sample, turn: (i * 0.618034) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ sample }) => sample);
  const ways = MISTAKES.filter(({ notIn }) => notIn !== task).flatMap(({ id, ways }) =>
    (typeof ways === 'function' ? ways(right) : ways).map((changes) => ({ ids: [id], changes })),
  );
  const [allowed, others] = [true, false].map((wanted) => ways.filter(({ ids }) => allow.includes(ids[0]) === wanted));
  const none: Guess[] = [{ ids: [], changes: {} }];
  const once = extend(none, allowed);
  let guesses = [...none, ...once, ...extend(once, allowed)];

  for (let count = 0; count <= 2; count++) {
    const found: MistakeId[][] = [];
    for (const { ids, changes } of guesses) {
      const named = ids.filter((id) => !allow.includes(id));
      if (found.some((known) => `${known}` === `${named}`)) continue;
      if (yield* explains({ ...right, ...changes }, samples, picture)) found.push(named);
    }
    if (found.length) {
      const certain = found[0].filter((id) => found.every((ids) => ids.includes(id)));
      return count && !certain.length ? undefined : certain;
    }
    if (count < 2) guesses = extend(guesses, others);
  }
  return undefined;
}
