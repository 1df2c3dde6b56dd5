import { toRgb } from '../color';
import { DEFAULT_LIGHTS, DEFAULT_PRESET, DEFAULT_ROUGHNESS, UNTINTED } from '../defaults';
import { materials } from '../materials';
import { resolveMaterial } from '../resolve';
import { resolveTexture } from '../resolveTexture';
import { completeShape } from '../shapes';
import { isList, isRecord } from '../share';
import { SLOTS, type Slot } from '../textureOptions';
import type { Texture } from '../textureTypes';
import type { CompleteLight, CompleteObject, CompleteScene, Geometry, Material, PresetName } from '../types';

/** A value of a scene that holds others. */
export interface Inside {
  /** Every name that it can hold, each with the value in force, be that written or a default. */
  parts: object;
  /** It in full, for when it was left out or written short. */
  long: object;
}

/** The names whose values are colours, unless they are switches or numbers. `value` is a model's parameter's. */
export const COLORS = ['ambient', 'background', 'color', 'diffuse', 'emission', 'specular', 'value'];

const unset = (...names: readonly string[]): object => Object.fromEntries(names.map((name) => [name, undefined]));

const list = (items: ArrayLike<unknown>): Inside => ({ parts: items, long: items });

const record = (...layers: object[]): Inside => ({ parts: Object.assign({}, ...layers), long: {} });

/** A model has many materials of its own, and so no one that a path could name. */
function materialInForce({ material, geometry }: CompleteObject): CompleteObject['material'] {
  if (material || typeof geometry === 'string') return material ?? DEFAULT_PRESET;
  if (geometry.type === 'model') return undefined;
  return geometry.type === 'mesh' && geometry.colors ? UNTINTED : DEFAULT_PRESET;
}

function insideObject(object: CompleteObject): Inside {
  const material = materialInForce(object);
  return record({ material, backMaterial: material, overlays: {}, castShadow: true, receiveShadow: true }, object);
}

function insideMaterial(material: PresetName | Material | undefined, { shading }: CompleteScene): Inside | undefined {
  if (!material) return undefined;
  const long = typeof material === 'string' ? materials[material] : material;
  const usual = { roughness: DEFAULT_ROUGHNESS, reflectivity: 0, doubleSided: true, alphaCutoff: 0.5 };
  const parts = { ...unset('alphaMode', ...SLOTS), ...usual, model: shading.model, ...resolveMaterial(long), ...long };
  return { parts, long };
}

function insideTexture(texture: Texture | undefined, slot: Slot): Inside {
  const long = typeof texture === 'string' ? { source: texture } : (texture ?? {});
  return { parts: { ...unset('source'), ...resolveTexture(long as Texture, slot), repeat: 1, ...long }, long };
}

function insideGeometry(geometry: Geometry): Inside {
  const long = typeof geometry === 'string' ? { type: geometry } : geometry;
  if (long.type === 'model') return record({ up: 'y' }, long);
  if (long.type === 'mesh') return record(unset('normals', 'uvs', 'colors', 'indices', 'faces'), long);
  return { parts: completeShape(long), long };
}

/** With the names of every type, since one set of edits may change the type too. The checker refuses a misfit. */
const insideLight = (light: CompleteLight): Inside =>
  record(
    unset('position', 'direction', 'attenuation', 'cutoff', 'exponent', 'softness', 'width', 'height'),
    { diffuse: light.color, specular: light.color, castShadow: true },
    light,
  );

/** Opens a value of this kind, which is its name or what its list holds. Undefined if it has no parts. */
export function inside(kind: string, value: unknown, scene: CompleteScene): Inside | undefined {
  if (kind === 'objects') return { parts: value as object, long: [{}] };
  if (kind === 'lights') return { parts: value as object, long: DEFAULT_LIGHTS };
  if (kind === 'object') return insideObject(value as CompleteObject);
  if (kind === 'light') return insideLight(value as CompleteLight);
  if (kind === 'material' || kind === 'backMaterial') return insideMaterial(value as Material, scene);
  if (kind === 'geometry') return insideGeometry(value as Geometry);
  if (kind === 'overlays') return record({ wireframe: false, faceNormals: false, vertexNormals: false }, value!);
  if (kind === 'parameter') return record(unset('min', 'max'), value!);
  if (SLOTS.includes(kind as Slot)) return insideTexture(value as Texture, kind as Slot);

  if (isList(value)) return list(value);
  if (isRecord(value)) return record(kind === 'model' ? { name: undefined, parameters: {} } : {}, value);
  if (kind === 'scale') return list([value, value, value]);
  if (kind === 'repeat') return list([value, value]);
  return COLORS.includes(kind) && typeof value === 'string' && value !== 'transparent' ? list(toRgb(value)) : undefined;
}
