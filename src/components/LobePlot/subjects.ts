import { ONE, ZERO } from '../../math/vec3';
import { USUAL } from '../../reflection';
import { checkMaterial } from '../../scene/check';
import { customModel } from '../../scene/check/model';
import { check, expected, oneOf } from '../../scene/check/values';
import { MODEL_NAMES } from '../../scene/defaults';
import { isRecord } from '../../scene/share';
import type { CustomModel, Material, ModelName, With } from '../../scene/types';

/** A model to plot: its name, its code, or a material whose numbers take the place of the plot's own. */
export type PlottedModel = ModelName | CustomModel | With<Material, 'model'>;

export type LineStyle = 'solid' | 'dashed' | 'dotted' | 'chain';

/** One line of the plots. */
export interface Subject {
  model: ModelName | CustomModel;
  /** With its real colours. */
  material: With<Material, 'shininess'>;
  /** The highlight alone, and white, unless the entry has colours of its own. */
  highlight: Material;
  symbol: string;
  line: LineStyle;
}

const MOST = 4;
const LINES: LineStyle[] = ['solid', 'dashed', 'dotted', 'chain'];
const COLORS = ['specular', 'diffuse', 'v', 'emission'];

/** The two classical highlights have the colours of their vectors, and a formula short enough to show. */
export const CLASSICS: Partial<Record<string, Pick<Subject, 'symbol' | 'line'> & { pair: string[] }>> = {
  phong: { symbol: 'r', line: 'solid', pair: ['r', 'v'] },
  blinn: { symbol: 'h', line: 'dashed', pair: ['n', 'h'] },
};

/** What is plotted when nothing says otherwise. */
export const USUAL_MODELS = Object.keys(CLASSICS);

/** A highlight that follows r gives nothing to an eye more than 90° from it. */
export const followsMirror = ({ model }: Subject): boolean =>
  typeof model === 'string' && CLASSICS[model]?.symbol === 'r';

function readEntry(entry: unknown, place: string): With<Material, 'model'> {
  if (!isRecord(entry)) return { model: check(oneOf('model', MODEL_NAMES), entry, place) };
  if (!('model' in entry)) return { model: check(customModel, entry, place) };
  const { model = USUAL.model, diffuse, specular, shininess, roughness } = checkMaterial(entry, place) as Material;
  return { model, diffuse, specular, shininess, roughness };
}

/** Checks the `models` prop, and fills in what each entry leaves to `base`. */
export function subjectsOf(given: unknown, base: With<Material, 'shininess'>, blinnShininess: number): Subject[] {
  if (!Array.isArray(given)) throw new Error(`models: ${expected('a list such as ["phong"]', given)}`);
  const entries = [...new Set(given)];
  if (entries.length > MOST) throw new Error(`models: ${entries.length} is over the limit of ${MOST}; remove some.`);
  const classics = entries.map((entry) => (typeof entry === 'string' ? CLASSICS[entry] : undefined));
  const lines = LINES.filter((line) => !classics.some((classic) => classic?.line === line));
  const colors = [...COLORS];
  return entries.map((entry, i) => {
    const own = readEntry(entry, `models[${i}]`);
    const { model, roughness = base.roughness } = own;
    const shape = {
      model,
      roughness,
      shininess: own.shininess ?? (model === 'blinn' ? blinnShininess : base.shininess),
    };
    return {
      model,
      material: { ...shape, diffuse: own.diffuse ?? base.diffuse, specular: own.specular ?? base.specular },
      highlight: { ...shape, diffuse: own.diffuse ?? ZERO, specular: own.specular ?? ONE },
      symbol: classics[i]?.symbol ?? colors.shift()!,
      line: classics[i]?.line ?? lines.shift()!,
    };
  });
}
