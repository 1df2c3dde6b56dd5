/** The strings that all fields share. `{name}` stands for the field's own label. */
export interface FieldLabels {
  /** Names the number field beside a slider. */
  value: string;
  /** Names one number of a vector or colour. `{part}` is one of the next six. */
  part: string;
  x: string;
  y: string;
  z: string;
  red: string;
  green: string;
  blue: string;
  /** The letters shown inside a colour's three fields. */
  r: string;
  g: string;
  b: string;
}

export const FIELD_LABELS: FieldLabels = {
  value: '{name} value',
  part: '{name} {part}',
  x: 'x',
  y: 'y',
  z: 'z',
  red: 'red',
  green: 'green',
  blue: 'blue',
  r: 'r',
  g: 'g',
  b: 'b',
};

/** The defaults, with every label that the author gave in its place. */
export function mergeLabels<T extends object>(defaults: T, given: Partial<T> | undefined): T {
  const fitting = Object.entries(given ?? {}).filter(
    ([key, label]) => typeof label === typeof (defaults[key as keyof T] ?? ''),
  );
  return { ...defaults, ...Object.fromEntries(fitting) };
}

/** Fills in `{placeholders}`. Labels are templates and not functions, so that a server component can pass them. */
export const fillIn = (template: string, values: Record<string, string | number>): string =>
  template.replace(/\{(\w+)\}/g, (whole, key: string) => (Object.hasOwn(values, key) ? String(values[key]) : whole));
