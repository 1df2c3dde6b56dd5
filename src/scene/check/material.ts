import * as v from 'valibot';
import { materials } from '../materials';
import type { Material, PresetName } from '../types';
import { model } from './model';
import { flatTexture, texture } from './texture';
import { boolean, color, fields, number, oneOf, type Schema } from './values';

const preset = oneOf('preset', Object.keys(materials) as PresetName[]);

const custom = fields({
  model: v.optional(model),
  ambient: v.optional(color),
  diffuse: v.optional(color),
  specular: v.optional(color),
  emission: v.optional(color),
  shininess: v.optional(number(0)),
  roughness: v.optional(number(0, 1)),
  opacity: v.optional(number(0, 1)),
  reflectivity: v.optional(number(0, 1)),
  doubleSided: v.optional(boolean),
  alphaMode: v.optional(oneOf('alpha mode', ['opaque', 'mask', 'blend'] as const)),
  alphaCutoff: v.optional(number(0)),
  map: v.optional(texture),
  normalMap: v.optional(flatTexture),
  specularMap: v.optional(flatTexture),
  emissionMap: v.optional(flatTexture),
  ramp: v.optional(flatTexture),
});

export const material: Schema<PresetName | Material> = v.lazy((input) => (typeof input === 'string' ? preset : custom));
