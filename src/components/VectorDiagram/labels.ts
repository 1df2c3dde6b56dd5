/** Everything that a `VectorDiagram` shows or says in words. Words in braces are filled in. */
export interface VectorDiagramLabels {
  title: string;
  /** The drawing, for screen readers. `{vectors}` lists the next five, as `direction` words them. */
  description: string;
  light: string;
  eye: string;
  normal: string;
  reflection: string;
  halfway: string;
  /** Has `{name}` and `{angle}`. */
  direction: string;
  diffuse: string;
  phong: string;
  blinn: string;
  lightBehind: string;
  eyeBehind: string;
}

export const LABELS: VectorDiagramLabels = {
  title: 'Lighting vectors',
  description: 'Unit vectors at a point of a surface, clockwise from straight up: {vectors}.',
  light: 'Light',
  eye: 'Eye',
  normal: 'Normal',
  reflection: 'Reflection',
  halfway: 'Halfway vector',
  direction: '{name} at {angle}°',
  diffuse: 'Diffuse',
  phong: 'Phong',
  blinn: 'Blinn',
  lightBehind: 'The light is behind the surface: no diffuse light and no highlight.',
  eyeBehind: 'The eye is behind the surface, and cannot see this side.',
};
