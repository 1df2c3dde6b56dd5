import { modelOf } from '../../glsl/customModel';
import { GlslError, type Problem } from '../../glsl/error';
import { readLog } from '../../glsl/log';
import { checkModel, parameterTypes } from '../../glsl/model/check';
import { withOwnNames } from '../../glsl/model/write';
import { firstOf } from '../../glsl/parse';
import type { Vec3 } from '../../math/vec3';
import { NoContextError } from '../../renderer/gpu/device';
import { evaluateModel } from '../../renderer/picture/sampleModel';
import type { CustomModel, Material } from '../../scene/types';

export { parseBrdf } from '../../glsl/brdf';

/** Degrees: the light's and the eye's from the normal, and between the two round it. */
type Angles = Record<'light' | 'eye' | 'turn', number>;

/** A kind of bad result, the percentage of directions that give it, and one of those. */
export interface Finding extends Angles {
  kind: (typeof KINDS)[number];
  share: number;
  lines: number[];
}

export interface Verdict {
  problems: Problem[];
  findings: Finding[];
  /** False if the code does not compile or does not end. */
  isUsable: boolean;
}

/** In the order of `modelFault`, from 1. */
const KINDS = ['outOfSteps', 'notANumber', 'negative'] as const;
const TILTS = [45, 30, 60, 15, 75, 85, 5, 89];
const TURNS = [180, 90, 0, 135, 45, 270];

function direction(tilt: number, turn: number): Vec3 {
  // Off the tangent's own line, where a formula may be 0 / 0 and no picture would show it.
  const [a, b] = [tilt, turn + 20].map((degrees) => (degrees * Math.PI) / 180);
  return [Math.sin(a) * Math.cos(b), Math.sin(a) * Math.sin(b), Math.cos(a)];
}

function loopLines(model: CustomModel): number[] {
  const { loops, tokens } = checkModel(model.glsl, parameterTypes(model));
  return loops.map((loop) => tokens[firstOf(loop)].line);
}

/** Compiles a model, and runs it from many directions on this material. With no GPU it is only read. */
export async function tryModel(model: CustomModel, material: Material): Promise<Verdict> {
  const angles = TILTS.flatMap((light) => TILTS.flatMap((eye) => TURNS.map((turn) => ({ light, eye, turn }))));
  try {
    modelOf(model);
    const results = await evaluateModel(
      { ...material, model },
      angles.map(({ light, eye, turn }) => ({ n: [0, 0, 1], l: direction(light, 0), v: direction(eye, turn) })),
    );
    const findings = KINDS.flatMap((kind, i) => {
      const found = angles.filter((_, at) => results[at].fault === i + 1);
      if (found.length === 0) return [];
      const share = Math.ceil((100 * found.length) / angles.length);
      return { kind, share, ...found[0], lines: kind === 'outOfSteps' ? loopLines(model) : [] };
    });
    return { problems: [], findings, isUsable: findings[0]?.kind !== 'outOfSteps' };
  } catch (error) {
    if (error instanceof NoContextError) return { problems: [], findings: [], isUsable: true };
    const { log } = error as { log?: string };
    if (!(error instanceof GlslError) && log === undefined) throw error;
    const problems = error instanceof GlslError ? [error.problem] : readLog(withOwnNames(log!));
    return { problems, findings: [], isUsable: false };
  }
}
