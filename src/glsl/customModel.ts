import { fingerprint } from '../math/hash';
import type { Model, Parameters } from '../reflection/model';
import { toRgb } from '../scene/color';
import type { CustomModel } from '../scene/types';
import { GlslError, type Problem } from './error';
import { MAX_STEPS, TOKENS_PER_STEP } from './limits';
import { checkModel, parameterTypes, type CheckedModel, type ParameterTypes } from './model/check';
import { readsOf } from './model/matte';
import { privateName, writeModel } from './model/write';
import { spanOf } from './parse';

interface Code {
  id: string;
  glsl: string;
  needsTangents: boolean;
  hasLoops: boolean;
  cost: number;
}

/** By source and types, the most recently used last. Dragging a parameter's slider reads nothing again. */
const recent = new Map<string, Code | Problem>();
const KEPT = 64;
const made = new WeakMap<CustomModel, Model>();

/** About the tokens of Blinn's model, with the light's own work. */
const USUAL_TOKENS = 100;

/** The most work that a model can take, where Blinn's takes 1. */
function costOf({ entry, loops, sizeOf }: CheckedModel): number {
  const longestPass = Math.max(0, ...loops.map((loop) => sizeOf(spanOf(loop))));
  return Math.ceil((sizeOf(entry.body!) + MAX_STEPS * Math.min(longestPass, TOKENS_PER_STEP)) / USUAL_TOKENS);
}

function translate(source: string, types: ParameterTypes, key: string): Code | Problem {
  try {
    const model = checkModel(source, types);
    const id = `model${fingerprint(Array.from(key, (letter) => letter.codePointAt(0)!))}`;
    const needsTangents = ['tangent', 'bitangent'].some((name) => readsOf(model, name).length > 0);
    return { id, glsl: writeModel(model, id), needsTangents, hasLoops: model.loops.length > 0, cost: costOf(model) };
  } catch (error) {
    if (error instanceof GlslError) return error.problem;
    throw error;
  }
}

function codeOf(custom: CustomModel): Code | Problem {
  const types = parameterTypes(custom);
  const key = `${[...types].sort().join()}\n${custom.glsl}`;
  const code = recent.get(key) ?? translate(custom.glsl, types, key);
  recent.delete(key);
  recent.set(key, code);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value!);
  return code;
}

/**
 * An author's model, made safe to compile beside any other. Throws a `GlslError` for code that is refused. The shader
 * declares `int modelFault`, which a call sets to 0, or 1 for out of steps, 2 for NaN or infinity, 3 for negative.
 */
export function modelOf(custom: CustomModel): Model {
  const known = made.get(custom);
  if (known) return known;
  const title = custom.name
    ? `The model "${custom.name.replace(/[\p{C}\s\\]+/gu, ' ').slice(0, 60)}"`
    : 'A custom model';
  const code = codeOf(custom);
  if ('message' in code) throw new GlslError(code, title);

  const { id, ...traits } = code;
  const values: Parameters = {};
  for (const [name, { value }] of Object.entries(custom.parameters ?? {})) {
    values[privateName(id, name)] = typeof value === 'number' || typeof value === 'boolean' ? +value : toRgb(value);
  }
  const needsGpu = (): never => {
    throw new Error(`${title} is written in GLSL, so it needs a GPU. In a browser, sampleModel evaluates it.`);
  };
  const model: Model = { title, ...traits, parameters: () => values, reflect: needsGpu, writeOut: needsGpu };
  made.set(custom, model);
  return model;
}
