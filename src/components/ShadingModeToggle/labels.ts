import type { Terms } from '../../scene/types';

/** Every string that `ShadingModeToggle` shows or speaks. */
export interface ShadingModeToggleLabels extends Record<keyof Terms, string> {
  title: string;
  interpolation: string;
  flat: string;
  gouraud: string;
  /** The interpolation named `phong`. */
  perPixel: string;
  model: string;
  lambert: string;
  /** The reflection model named `phong`. */
  phong: string;
  blinn: string;
  toon: string;
  illumination: string;
  local: string;
  global: string;
  shadows: string;
  terms: string;
}

export const LABELS: ShadingModeToggleLabels = {
  title: 'Shading',
  interpolation: 'Interpolation',
  flat: 'Flat',
  gouraud: 'Gouraud',
  perPixel: 'Phong (per pixel)',
  model: 'Reflection model',
  lambert: 'Lambert',
  phong: 'Phong',
  blinn: 'Blinn–Phong',
  toon: 'Toon',
  illumination: 'Illumination',
  local: 'Local',
  global: 'Global',
  shadows: 'Shadows',
  terms: 'Terms',
  ambient: 'Ambient',
  diffuse: 'Diffuse',
  specular: 'Specular',
  emission: 'Emission',
};
