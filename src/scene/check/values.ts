import * as v from 'valibot';
import { readCssColor } from '../color';
import { MAX_MAGNITUDE } from '../limits';
import { count, quote, suggest } from '../messages';
import { isList, isRecord, present } from '../share';
import type { Color, Vec3 } from '../types';

export type Schema<T> = v.GenericSchema<unknown, T>;

/** Checks `input`, and throws an error that starts with the place of the first fault, counted from `root`. */
export function check<T>(schema: Schema<T>, input: unknown, root = ''): T {
  const result = v.safeParse(schema, input, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  const steps = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key).slice(0, 60)}`));
  throw new Error(`${(root + steps.join('')).replace(/^\./, '') || 'scene'}: ${message}`);
}

/** A fault, or a fault in one field. */
type Fault = string | [key: string, message: string] | false | undefined;

/** A step of a pipe that fails when `findFault` finds one. */
export function rule<T>(findFault: (value: T) => Fault): v.RawCheckAction<T> {
  return v.rawCheck<T>(({ dataset, addIssue }) => {
    const fault = dataset.typed && findFault(dataset.value);
    if (typeof fault === 'string') addIssue({ message: fault });
    else if (fault) {
      const step = { type: 'unknown', origin: 'value', input: dataset.value, key: fault[0], value: undefined } as const;
      addIssue({ message: fault[1], path: [step] });
    }
  });
}

/** A value that is taken as it is, unless `findFault` finds a fault. */
export const value = <T>(findFault: (input: unknown) => string | false | undefined): Schema<T> =>
  v.custom(
    (input) => !findFault(input),
    ({ input }) => findFault(input) as string,
  ) as Schema<T>;

/** Takes any input for this value, which has been checked before. */
export const given = <T>(checked: T): Schema<T> =>
  v.pipe(
    v.any(),
    v.transform(() => checked),
  );

/** Like `value`, for an object literal. The fault may be in one of its fields. */
export const record = <T>(findFault: (input: Record<string, unknown>) => Fault): Schema<T> =>
  v.pipe(
    value<Record<string, unknown>>((input) => !isRecord(input) && expected('an object', input)),
    rule(findFault),
  ) as Schema<T>;

export const expected = (what: string, input: unknown): string => `expected ${what}, got ${quote(input)}.`;

export const isNumber = (input: unknown): input is number =>
  typeof input === 'number' && Math.abs(input) <= MAX_MAGNITUDE;

export function number(low = -MAX_MAGNITUDE, high = MAX_MAGNITUDE, whole = false): Schema<number> {
  return value((input) => {
    if (isNumber(input) && input >= low && input <= high && (!whole || Number.isInteger(input))) return false;
    const bounded = high < MAX_MAGNITUDE || (Number.isFinite(input) && (input as number) > high);
    const range = bounded ? ` from ${count(low)} to ${count(high)}` : low > -MAX_MAGNITUDE ? ` of ${low} or more` : '';
    return expected(`a ${whole ? 'whole' : 'finite'} number${range}`, input);
  });
}

export const boolean: Schema<boolean> = value(
  (input) => typeof input !== 'boolean' && expected('true or false', input),
);

export const text: Schema<string> = value(
  (input) => (typeof input !== 'string' || !input) && expected('some text', input),
);

export const oneOf = <const T extends string>(noun: string, names: readonly T[]): Schema<T> =>
  value((input) => !names.includes(input as T) && `no ${noun} ${quote(input)}; ${suggest(input, names)}`);

/** A short list of numbers, copied so that a later change to the caller's array cannot go unnoticed. */
export function tuple<T>(size: number, what: string, low = -MAX_MAGNITUDE): Schema<T> {
  const fits = (item: unknown): boolean => isNumber(item) && item >= low;
  return v.pipe(
    value<number[]>(
      (input) =>
        !(isList(input) && input.length === size && [...(input as unknown[])].every(fits)) && expected(what, input),
    ),
    v.transform((input) => [...input] as T),
  );
}

export const vec3: Schema<Vec3> = tuple(3, 'three finite numbers, [x, y, z]');

export const direction: Schema<Vec3> = v.pipe(
  vec3,
  rule(
    (input) => Math.hypot(...input) < 1e-15 && `${quote(input)} points nowhere; give a direction such as [0, -1, 0].`,
  ),
);

const coefficients: Schema<Vec3> = tuple(3, 'a CSS colour or three numbers of 0 or more, [r, g, b]', 0);

/** Valid CSS that takes a page, or another colour space, to work out. */
const OTHER_CSS = /^(?!rgb|hsl|okl)[a-z-]+\(|(var|calc)\(|\(from |^currentcolor$/i;

const FORMS = 'a CSS name, hex, rgb(), hsl(), oklch() or [r, g, b].';

const cssColor: Schema<string> = value((input) => {
  const color = readCssColor(input as string);
  if (color) return color.alpha < 1 && `${quote(input)} is see-through; use an opaque colour.`;
  return OTHER_CSS.test(input as string)
    ? `${quote(input)} is CSS that a scene cannot work out; write the colour it stands for, as ${FORMS}`
    : `${quote(input)} is not a colour; use ${FORMS}`;
});

/** As in 0xff0000. A number up to 1 is more likely meant as a grey. */
const numberAsColor: Schema<Color> = value((input) => {
  const n = input as number;
  const meant = n > 1 && n === (n & 0xffffff) ? `#${n.toString(16).padStart(6, '0')}` : [n, n, n];
  return `the number ${n} is not a colour; write ${quote(meant)}.`;
});

export const color: Schema<Color> = v.lazy((input) =>
  typeof input === 'string' ? cssColor : isNumber(input) && input >= 0 ? numberAsColor : coefficients,
);

/** An object with these keys and no others. A key set to `undefined` counts as left out. */
export function fields<E extends v.ObjectEntries>(entries: E): Schema<v.InferOutput<v.ObjectSchema<E, undefined>>> {
  const known = Object.keys(entries);
  const schema: Schema<unknown> = v.pipe(
    record<Record<string, unknown>>((input) => {
      const stray = Object.keys(input).find((key) => input[key] !== undefined && !known.includes(key));
      return stray !== undefined && [stray, `unknown key ${quote(stray)}; ${suggest(stray, known)}`];
    }),
    v.transform(present),
    v.object(entries as v.ObjectEntries, 'this is missing; give it a value.'),
  );
  return schema as Schema<v.InferOutput<v.ObjectSchema<E, undefined>>>;
}

/** An object whose `type` decides which keys it has. */
export function tagged<T>(noun: string, kinds: Record<string, Schema<T>>): Schema<T> {
  const names = Object.keys(kinds);
  const untagged = record<T>((input) => {
    const problem = input.type === undefined ? 'this is missing' : `no ${noun} ${quote(input.type)}`;
    return ['type', `${problem}; ${suggest(input.type, names)}`];
  });
  return v.lazy((input) =>
    isRecord(input) && names.includes(input.type as string) ? kinds[input.type as string] : untagged,
  );
}

/** A list of at most `limit` things with distinct ids. Those without one get `noun-1`, `noun-2` and so on. */
export function namedList<T extends { id?: string }>(
  noun: string,
  item: Schema<T>,
  limit: number,
): Schema<(T & { id: string })[]> {
  return v.pipe(
    value<unknown[]>((input) => {
      if (!Array.isArray(input)) return expected(`a list of ${noun}s`, input);
      return (
        input.length > limit && `${count(input.length)} ${noun}s is over the limit of ${count(limit)}; remove some.`
      );
    }),
    v.array(item),
    rule((items: T[]) => {
      const seen = new Set<string>();
      const twin = items.find(({ id }) => id !== undefined && seen.size === seen.add(id).size);
      return twin && `two ${noun}s have the id ${quote(twin.id)}; give each its own.`;
    }),
    v.transform((items: T[]) => {
      const taken = new Set(items.map(({ id }) => id));
      return items.map((entry, index) => {
        let id = entry.id;
        for (let n = index + 1; !id; n++) if (!taken.has(`${noun}-${n}`)) id = `${noun}-${n}`;
        taken.add(id);
        return { id, ...entry };
      });
    }),
  );
}
