import { ONE, ZERO } from '../math/vec3';
import { checkScene } from '../scene/check';
import { DEFAULT_PRESET, DEFAULT_ROUGHNESS } from '../scene/defaults';
import { resolveMaterial } from '../scene/resolve';
import { SHAPES } from '../scene/shapes';
import { isRecord, share } from '../scene/share';
import { resolveTexture } from '../scene/resolveTexture';
import { SLOTS, type Slot } from '../scene/textureOptions';
import type { Texture } from '../scene/textureTypes';
import type { CompleteLight, CompleteObject, CompleteScene, Geometry, Material, PresetName } from '../scene/types';

type Fields = Record<string, unknown>;

const LIGHT = {
  enabled: true,
  color: ONE,
  ambient: ZERO,
  intensity: 1,
  castShadow: true,
  attenuation: { constant: 1, linear: 0, quadratic: 0 },
  cutoff: 30,
  exponent: 0,
  softness: 0,
  width: 1,
  height: 1,
};

const OBJECT = {
  geometry: 'teapot',
  position: ZERO,
  rotation: ZERO,
  scale: 1,
  overlays: { wireframe: false, faceNormals: false, vertexNormals: false },
  castShadow: true,
  receiveShadow: true,
};

const same = (a: unknown, b: unknown): boolean => share(a, b) === a;

/** The fields of `given` that differ from their defaults. */
function without(given: object, defaults: object): Fields {
  const kept: Fields = {};
  for (const [key, value] of Object.entries(given)) {
    const usual = (defaults as Fields)[key];
    if (isRecord(value) && isRecord(usual)) {
      const rest = without(value, usual);
      if (Object.keys(rest).length) kept[key] = rest;
    } else if (value !== undefined && !same(usual, value)) kept[key] = value;
  }
  return kept;
}

function tidyTexture(texture: Texture, slot: Slot): unknown {
  if (typeof texture === 'string') return texture;
  const { source, ...given } = texture;
  const usual = resolveTexture({ source }, slot);
  const options = without(given, { ...usual, wrapT: given.wrap ?? usual.wrap, repeat: 1, version: given.version });
  return typeof source === 'string' && !Object.keys(options).length ? source : { source, ...options };
}

function tidyMaterial(material: PresetName | Material | undefined): unknown {
  if (typeof material !== 'object') return material;
  const plain = resolveMaterial({});
  const kept = without(material, {
    ...plain,
    ambient: material.diffuse ?? plain.diffuse,
    roughness: DEFAULT_ROUGHNESS,
    reflectivity: 0,
    doubleSided: true,
    alphaCutoff: 0.5,
  });
  for (const slot of SLOTS) if (material[slot]) kept[slot] = tidyTexture(material[slot], slot);
  return kept;
}

function tidyGeometry(geometry: Geometry): unknown {
  if (typeof geometry === 'string' || geometry.type === 'mesh') return geometry;
  if (geometry.type === 'model') return without(geometry, { up: 'y' });
  const usual = SHAPES[geometry.type].segments;
  return (geometry.segments ?? usual) === usual ? geometry.type : geometry;
}

function tidyObject(object: CompleteObject, index: number): Fields {
  const { geometry, material, backMaterial } = object;
  // A model and a mesh with colours have default materials of their own.
  const isPlain = typeof geometry === 'string' || !('src' in geometry || ('colors' in geometry && geometry.colors));
  return without(
    {
      ...object,
      geometry: tidyGeometry(geometry),
      material: tidyMaterial(material),
      backMaterial: tidyMaterial(backMaterial),
    },
    { ...OBJECT, id: `object-${index + 1}`, material: isPlain && DEFAULT_PRESET },
  );
}

function tidyLight(light: CompleteLight, index: number): Fields {
  const order = { id: '', type: '', position: undefined, direction: undefined };
  return without({ ...order, ...light }, { ...LIGHT, id: `light-${index + 1}` });
}

/** A scene as a person would write it: without the values that are the defaults anyway. */
export function tidyScene(scene: CompleteScene): Fields {
  const tidy = (one: CompleteScene): Fields => ({
    ...one,
    objects: one.objects.map(tidyObject),
    lights: one.lights.map(tidyLight),
  });
  return without(tidy(scene), tidy(checkScene({})));
}
