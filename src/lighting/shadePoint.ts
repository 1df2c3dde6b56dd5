import * as v from 'valibot';
import { normalize, subtract } from '../math/vec3';
import { ALL_MODELS } from '../reflection/later';
import { lights } from '../scene/check/light';
import { material } from '../scene/check/material';
import { bands, reflectionModel, terms } from '../scene/check/shading';
import { check, color, direction, fields, vec3 } from '../scene/check/values';
import { DEFAULT_AMBIENT, DEFAULT_LIGHTS } from '../scene/defaults';
import { resolveMaterial } from '../scene/resolve';
import type { Color, Light, Material, PresetName, Shading, Vec3 } from '../scene/types';
import { evaluate, type PointShade } from './equation';

/** A surface point and what lights it. Whatever is left out has the default it has in a scene. */
export interface ShadePointInput extends Pick<Shading, 'model' | 'terms' | 'bands'> {
  position: Vec3;
  /** Of any length. It is not turned towards the eye. */
  normal: Vec3;
  /** Where the eye is. */
  eye: Vec3;
  material?: PresetName | Material;
  lights?: readonly Light[];
  /** The scene's ambient light. */
  ambient?: Color;
}

const schema = fields({
  position: vec3,
  normal: direction,
  eye: vec3,
  material: v.optional(material),
  lights: v.optional(lights, DEFAULT_LIGHTS),
  ambient: v.optional(color, DEFAULT_AMBIENT),
  model: reflectionModel,
  terms,
  bands,
});

/** Evaluates the lighting equation at one point, in double precision, and returns every term and vector. A custom model is refused, since it needs a GPU. */
export function shadePoint(input: ShadePointInput): PointShade {
  const point = check(schema, input);
  const toEye = normalize(subtract(point.eye, point.position));
  const scene = { ...point, shading: point };
  const surface = resolveMaterial(point.material);
  if (typeof surface.model === 'object') {
    throw new Error('material.model: a custom model is GLSL, and needs a GPU; use sampleModel, in a browser.');
  }
  const reflector = surface.model && ALL_MODELS[surface.model];
  return evaluate(point.position, normalize(point.normal), toEye, { ...surface, reflector }, scene);
}
