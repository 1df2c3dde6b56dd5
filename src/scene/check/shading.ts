import * as v from 'valibot';
import { USUAL } from '../../reflection';
import { ILLUMINATIONS, INTERPOLATIONS, OVERFLOWS, REFLECTION_MODELS, VIEWS } from '../defaults';
import type { CompleteShading } from '../types';
import { boolean, fields, number, oneOf, type Schema } from './values';

const on = v.optional(boolean, true);

export const reflectionModel = v.optional(oneOf('reflection model', REFLECTION_MODELS), USUAL.model);
export const terms = v.optional(fields({ ambient: on, diffuse: on, specular: on, emission: on }), {});
export const bands = v.optional(number(1, 64, true), USUAL.bands);

export const shading: Schema<CompleteShading> = fields({
  interpolation: v.optional(oneOf('interpolation', INTERPOLATIONS), 'phong'),
  model: reflectionModel,
  terms,
  shadows: v.optional(boolean, false),
  illumination: v.optional(oneOf('illumination', ILLUMINATIONS), 'local'),
  bounces: v.optional(number(0, 32, true), 3),
  samples: v.optional(number(1, 65_536, true), 64),
  bands,
  gamma: v.optional(oneOf('gamma', ['none', 'srgb']), 'none'),
  overflow: v.optional(oneOf('overflow', OVERFLOWS), 'clamp'),
  view: v.optional(oneOf('view', VIEWS), 'lit'),
});
