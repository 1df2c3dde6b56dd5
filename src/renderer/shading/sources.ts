import evenCone from '../../../shaders/lights/even-cone.glsl?raw';
import fading from '../../../shaders/lights/fading.glsl?raw';
import fields from '../../../shaders/lights/fields.glsl?raw';
import list from '../../../shaders/lights/list.glsl?raw';
import oneColor from '../../../shaders/lights/one-color.glsl?raw';
import shapedCone from '../../../shaders/lights/shaped-cone.glsl?raw';
import steady from '../../../shaders/lights/steady.glsl?raw';
import table from '../../../shaders/lights/table.glsl?raw';
import twoColors from '../../../shaders/lights/two-colors.glsl?raw';
import lights from '../../../shaders/lights.glsl?raw';
import lobe from '../../../shaders/lobe.glsl?raw';
import material from '../../../shaders/material.glsl?raw';
import { glslTypeOf, type Parameters } from '../../reflection/model';
import { MAX_LIGHTS } from '../../scene/limits';
import type { CompleteShading } from '../../scene/types';
import { LIGHT_ROWS, type LightLayout } from './lights';

// The pieces of GLSL that the rasteriser and the tracer both start from.

/** The names whose values are truthy. */
export const flagsOf = (uses: Record<string, unknown>): string[] => Object.keys(uses).filter((name) => uses[name]);

export const defineAll = (names: string[]): string => names.map((name) => `#define ${name}\n`).join('');

/** The names that choose what shaders/output.glsl does. */
export const outputFlags = ({ gamma, overflow }: CompleteShading): string[] =>
  [`GAMMA_${gamma}`, `OVERFLOW_${overflow}`].map((flag) => flag.toUpperCase());

/** What areaLight.ts holds. */
export type AreaSources = Record<'source' | 'table', string>;

/** How lights are read, and how they arrive at a point. */
export const lightFiles = (layout: LightLayout, area?: AreaSources): string[] => [
  defineAll([
    `LIGHT_ROWS ${LIGHT_ROWS}`,
    `MAX_LIGHTS ${MAX_LIGHTS}`,
    `LIGHT_COUNT ${layout.casters.length + layout.types.length || 1}`,
  ]),
  layout.table ? (area?.table ?? table) : list,
  fields,
  layout.twoColors ? twoColors : oneColor,
  layout.fading ? fading : steady,
  lobe,
  layout.shapedCones ? shapedCone : evenCone,
  lights,
  area?.source ?? '',
];

/** A reflection model, after all that it may read. */
export const modelFiles = (glsl: string, parameters: Parameters, qualifier = ''): string[] => [
  material,
  ...Object.entries(parameters).map(([name, value]) => `${qualifier} ${glslTypeOf(value)} ${name};`),
  glsl,
];
