import type { Color, CompleteLight, CompleteShading, Material, PresetName } from '../types';
import { lights } from './light';
import { material } from './material';
import { shading } from './shading';
import { check, color } from './values';

export { checkScene } from './scene';

// Each checks one part of a scene on its own. `place` starts the error message.

export const checkLights = (input: unknown, place = 'lights'): readonly CompleteLight[] => check(lights, input, place);
export const checkShading = (input: unknown, place = 'shading'): CompleteShading => check(shading, input, place);
export const checkColor = (input: unknown, place = 'color'): Color => check(color, input, place);
export const checkMaterial = (input: unknown, place = 'material'): PresetName | Material =>
  check(material, input, place);
