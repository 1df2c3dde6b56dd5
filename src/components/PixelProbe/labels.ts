import type { Terms, With } from '../../scene/types';
import type { LightingCanvasLabels } from '../LightingCanvas/labels';

/** Every string that `PixelProbe` adds to those of its canvas. Words in `{braces}` are filled in. */
export interface PixelProbeLabels extends Record<keyof Terms, string>, Partial<LightingCanvasLabels> {
  title: string;
  /** The marker's name, which tells how to move it. */
  marker: string;
  /** `{color}` is the pixel's red, green and blue, 0 to 255. */
  pixel: string;
  /** `{object}` is an id and `{position}` a point. */
  place: string;
  background: string;
  hidden: string;
  backFace: string;
  directOnly: string;
  diagnostic: string;
  flat: string;
  gouraud: string;
  /** `{name}` is A, B or C. */
  vertex: string;
  normalMap: string;
  /** Names the button that draws a light's vectors. */
  showLight: string;
  area: string;
  off: string;
  behind: string;
  outsideCone: string;
  inShadow: string;
  dark: string;
  termOff: string;
  sum: string;
  blend: string;
  textured: string;
  decal: string;
  translucent: string;
  clamped: string;
  clampedAtVertex: string;
  compressed: string;
  marked: string;
  srgb: string;
  /** Comes before what a model's own symbols stand for. */
  where?: string;
  /** Comes before what an author's model was given. */
  inputs?: string;
  /** Says how an author's diffuse term is found. */
  withoutSpecular?: string;
}

export type ProbeText = With<PixelProbeLabels, 'where' | 'inputs' | 'withoutSpecular'>;

export const LABELS: ProbeText = {
  title: 'Why this pixel has its colour',
  marker: 'Probed point. Drag it or use the arrow keys.',
  pixel: 'Pixel {color}',
  place: '{object} at ({position})',
  background: 'This pixel shows the background. Choose a point on a surface.',
  hidden: 'This point is out of sight from here. The numbers are what it would show.',
  backFace: 'This is a back face, lit with its normal reversed.',
  directOnly: 'Under global illumination this explains the direct light only.',
  diagnostic: 'The picture is a diagnostic view. The equation below is that of the lit one.',
  flat: 'Flat shading evaluates the equation once, at the centroid of the face.',
  gouraud: 'Gouraud shading evaluates the equation at three vertices, and blends their colours.',
  vertex: 'Vertex {name}',
  normalMap: 'A normal map tilts n here.',
  showLight: 'Show the vectors of {name}',
  area: 'Averaged over the rectangle; the vectors are those of its centre.',
  off: 'Gives nothing: it is switched off.',
  behind: 'Gives nothing: it is behind the surface, as n·l ≤ 0.',
  outsideCone: 'Gives nothing: the point is outside its cone.',
  inShadow: 'Gives nothing: the point is in shadow.',
  dark: 'Gives nothing: its colour or intensity is zero.',
  termOff: 'switched off',
  emission: 'emission',
  ambient: 'ambient',
  diffuse: 'diffuse',
  specular: 'specular',
  sum: 'sum',
  blend: 'blend',
  textured: 'textured',
  decal: 'decal',
  translucent: 'blended',
  clamped: 'A value above 1 was clamped to 1.',
  clampedAtVertex: 'A value above 1 was clamped to 1 at a vertex, before the blend.',
  compressed: 'Values above 0.75 are compressed to stay below 1.',
  marked: 'A value is above 1, so the pixel is marked magenta.',
  srgb: 'The result is then encoded as sRGB.',
  where: 'where',
  inputs: 'inputs',
  withoutSpecular: 'the same with ks = 0',
};
