import * as v from 'valibot';
import { distance } from '../../math/vec3';
import { readCssColor } from '../color';
import { DEFAULT_AMBIENT, DEFAULT_BACKGROUND, DEFAULT_CAMERA, DEFAULT_LIGHTS } from '../defaults';
import { MAX_CASTING_LIGHTS } from '../limits';
import { quote } from '../messages';
import { castsShadow } from '../shadows';
import { isRecord } from '../share';
import type { Camera, CompleteScene } from '../types';
import { lights } from './light';
import { objectsAfter } from './objects';
import { shading } from './shading';
import { check, color, expected, fields, number, oneOf, rule, value, vec3 } from './values';
import type { Schema } from './values';

const VERSION = 1;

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

const knownVersion = value<1>((input) => input !== VERSION && expected(`${VERSION}`, input));

/** Every colour with no alpha at all becomes the one word that the rest of the library knows. */
const background = v.pipe(
  v.any(),
  v.transform((input) => (typeof input === 'string' && readCssColor(input)?.alpha === 0 ? 'transparent' : input)),
  v.lazy((input) => (input === 'transparent' ? v.any() : color)),
);

/** The schema of a scene that was made from the checked scene `from`. */
function sceneAfter(from?: CompleteScene): Schema<CompleteScene> {
  // A drag changes one part of a scene, and must not pay for the others.
  const unlessKept = <T>(kept: unknown, schema: Schema<T>): Schema<T> =>
    v.lazy((input) => (input === kept ? v.any() : schema));
  return fields({
    version: v.optional(knownVersion, VERSION),
    objects: v.optional(objectsAfter(from?.objects), [{}]),
    lights: v.optional(unlessKept(from?.lights, lights), DEFAULT_LIGHTS),
    ambient: v.optional(color, DEFAULT_AMBIENT),
    background: v.optional(background, DEFAULT_BACKGROUND),
    camera: v.optional(unlessKept(from?.camera, camera), {}),
    shading: v.optional(unlessKept(from?.shading, shading), {}),
  });
}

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
  const checked = check(sceneAfter(from), input);
  const casting = checked.shading.shadows ? checked.lights.filter(castsShadow).length : 0;
  if (casting > MAX_CASTING_LIGHTS) {
    throw new Error(
      `lights: ${casting} lights cast shadows, over the limit of ${MAX_CASTING_LIGHTS}; set castShadow: false on the others.`,
    );
  }
  return checked;
}
