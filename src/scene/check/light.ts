import * as v from 'valibot';
import { ONE, ZERO } from '../../math/vec3';
import { MAX_LIGHTS } from '../limits';
import type { CompleteLight, Light } from '../types';
import { boolean, color, direction, fields, namedList, number, rule, tagged, text, vec3, type Schema } from './values';

export const attenuation = v.optional(
  v.pipe(
    fields({
      constant: v.optional(number(0), 1),
      linear: v.optional(number(0), 0),
      quadratic: v.optional(number(0), 0),
    }),
    rule(
      ({ constant, linear, quadratic }) =>
        constant + linear + quadratic === 0 &&
        'constant, linear and quadratic are all 0, which divides by zero; raise one of them.',
    ),
  ),
  {},
);

const side = v.optional(number(0), 1);

const base = {
  id: v.optional(text),
  type: text,
  enabled: v.optional(boolean, true),
  color: v.optional(color, ONE),
  ambient: v.optional(color, ZERO),
  diffuse: v.optional(color),
  specular: v.optional(color),
  intensity: v.optional(number(0), 1),
  castShadow: v.optional(boolean),
};

const kinds: Record<Light['type'], Schema<{ id?: string }>> = {
  directional: fields({ ...base, direction }),
  point: fields({ ...base, position: vec3, attenuation }),
  spot: fields({
    ...base,
    position: vec3,
    direction,
    cutoff: v.optional(number(0, 180), 30),
    exponent: v.optional(number(0), 0),
    softness: v.optional(number(0, 1), 0),
    attenuation,
  }),
  area: fields({ ...base, position: vec3, direction, width: side, height: side, attenuation }),
};

export const lights = namedList('light', tagged('light type', kinds), MAX_LIGHTS) as Schema<CompleteLight[]>;
