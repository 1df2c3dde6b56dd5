import * as v from 'valibot';
import { distance, ZERO } from '../../math/vec3';
import { DEFAULT_AMBIENT, DEFAULT_BACKGROUND, DEFAULT_CAMERA, DEFAULT_LIGHTS } from '../defaults';
import { MAX_CASTING_LIGHTS, MAX_OBJECTS, MAX_TRIANGLES } from '../limits';
import { count, quote } from '../messages';
import { castsShadow } from '../shadows';
import { countTriangles } from '../shapes';
import { isList, isRecord } from '../share';
import type { Camera, CompleteObject, CompleteScene, Vec3 } from '../types';
import { geometry } from './geometry';
import { lights } from './light';
import { material } from './material';
import { shading } from './shading';
import { boolean, check, color, expected, fields, namedList, number, oneOf, rule, text, value, vec3 } from './values';
import type { Schema } from './values';

const VERSION = 1;

const anyNumber = number();

const scale = v.pipe(
  v.lazy((input): Schema<number | Vec3> => (isList(input) ? vec3 : anyNumber)),
  rule(
    (input) =>
      [input].flat().some((factor) => Math.abs(factor) < 1e-15) &&
      `${quote(input)} flattens the object to nothing; use numbers other than 0.`,
  ),
);

const flag = v.optional(boolean);

export const overlays = fields({ wireframe: flag, faceNormals: flag, vertexNormals: flag });

const object = fields({
  id: v.optional(text),
  geometry: v.optional(geometry, 'teapot'),
  material: v.optional(material),
  backMaterial: v.optional(material),
  position: v.optional(vec3, ZERO),
  rotation: v.optional(vec3, ZERO),
  scale: v.optional(scale, 1),
  overlays: v.optional(overlays),
  castShadow: flag,
  receiveShadow: flag,
});

export const tooManyTriangles = (triangles: number): string | false =>
  triangles > MAX_TRIANGLES &&
  `${count(triangles)} triangles is over the limit of ${count(MAX_TRIANGLES)}; use fewer segments or smaller meshes.`;

const objects = v.pipe(
  namedList('object', object, MAX_OBJECTS) as Schema<CompleteObject[]>,
  rule((list) => tooManyTriangles(list.reduce((sum, entry) => sum + countTriangles(entry.geometry), 0))),
);

const camera: Schema<Required<Camera>> = v.pipe(
  fields({
    position: v.optional(vec3, DEFAULT_CAMERA.position),
    target: v.optional(vec3, DEFAULT_CAMERA.target),
    fov: v.optional(number(0.01, 179), DEFAULT_CAMERA.fov),
    projection: v.optional(oneOf('projection', ['perspective', 'orthographic']), DEFAULT_CAMERA.projection),
  }),
  rule(
    ({ position, target }) =>
      distance(position, target) < 1e-15 && `position and target are both ${quote(target)}; move one of them.`,
  ),
);

/** During a check, the scene that the input was made from. */
let base: CompleteScene | undefined;

const anything = v.any();

/** A drag changes one part of a scene, and must not pay for reading every mesh again. */
const unlessKept = <T>(key: keyof CompleteScene, schema: Schema<T>): Schema<T> =>
  v.lazy((input) => (base && input === base[key] ? anything : schema));

const scene: Schema<CompleteScene> = fields({
  version: v.optional(
    value<1>((input) => input !== VERSION && expected(`${VERSION}`, input)),
    VERSION,
  ),
  objects: v.optional(unlessKept('objects', objects), [{}]),
  lights: v.optional(unlessKept('lights', lights), DEFAULT_LIGHTS),
  ambient: v.optional(color, DEFAULT_AMBIENT),
  background: v.optional(
    v.lazy((input) => (input === 'transparent' ? anything : color)),
    DEFAULT_BACKGROUND,
  ),
  camera: v.optional(unlessKept('camera', camera), {}),
  shading: v.optional(unlessKept('shading', shading), {}),
});

/** Comes before all other checks: what a newer format added would otherwise be reported as a spelling mistake. */
export function refuseNewer(version: unknown): void {
  if (Number.isInteger(version) && (version as number) > VERSION) {
    throw new Error(
      `version: this scene has version ${version}, newer than the version ${VERSION} that this release reads; ` +
        'upgrade react-lighting-widgets.',
    );
  }
}

/**
 * Checks a scene and fills in its defaults. Throws an error that names the place, the value and the remedy. Parts that
 * it shares with the checked scene `from` are taken as they are.
 */
export function checkScene(input: unknown, from?: CompleteScene): CompleteScene {
  if (isRecord(input)) refuseNewer(input.version);
  base = from;
  let checked: CompleteScene;
  try {
    checked = check(scene, input);
  } finally {
    base = undefined;
  }
  const casting = checked.shading.shadows ? checked.lights.filter(castsShadow).length : 0;
  if (casting > MAX_CASTING_LIGHTS) {
    throw new Error(
      `lights: ${casting} lights cast shadows, over the limit of ${MAX_CASTING_LIGHTS}; set castShadow: false on the others.`,
    );
  }
  return checked;
}
