import { applyTerms } from '../lighting/equation';
import { distinctModels } from '../reflection/combine';
import type { Model } from '../reflection/model';
import { alphaOf } from '../scene/alpha';
import { UNTINTED } from '../scene/defaults';
import { reflectionOf, resolveMaterial, type ResolvedMaterial } from '../scene/resolve';
import type { Slot } from '../scene/textureOptions';
import type { CompleteObject, CompleteScene } from '../scene/types';
import { mentionAll } from './text';

// What the GLSL and the OpenGL writers both need to know of a scene.

export const hasColors = ({ geometry }: CompleteObject): boolean =>
  typeof geometry === 'object' && geometry.type === 'mesh' && geometry.colors !== undefined;

const isModel = ({ geometry }: CompleteObject): boolean => typeof geometry === 'object' && geometry.type === 'model';

/** An object's front and back materials, with the terms that are switched off set to black. */
export function sidesOf(object: CompleteObject, { shading }: CompleteScene): [ResolvedMaterial, ResolvedMaterial] {
  const front = object.material ?? (hasColors(object) ? UNTINTED : undefined);
  const resolve = (source = front): ResolvedMaterial => {
    const material = resolveMaterial(source);
    return applyTerms({ ...material, opacity: alphaOf(material).opacity }, shading.terms);
  };
  return [resolve(), resolve(object.backMaterial)];
}

/** The distinct reflection models of a scene's materials, or its own if it has no objects. */
export function modelsOf(scene: CompleteScene): Model[] {
  const sides = scene.objects.flatMap((object) => sidesOf(object, scene));
  return distinctModels(
    (sides.length ? sides : [resolveMaterial()]).map((side) => reflectionOf(side, scene.shading).model),
  );
}

/** A note about the things that pass a test, which names them; false if none does. */
export function about<T extends { id: string }>(
  things: readonly T[],
  test: (thing: T) => unknown,
  note: (names: string) => string,
): string | false {
  const found = things.filter(test);
  return found.length > 0 && note(mentionAll(found));
}

export const aboutSides = (
  scene: CompleteScene,
  test: (side: ResolvedMaterial) => unknown,
  note: (names: string) => string,
): string | false => about(scene.objects, (object) => sidesOf(object, scene).some(test), note);

export const aboutMaps = (scene: CompleteScene, slot: Slot, note: (names: string) => string): string | false =>
  aboutSides(scene, (side) => side[slot], note);

/** What this library draws for the scene and neither stand-alone format does. */
export function beyondLighting(scene: CompleteScene): (string | false)[] {
  const { objects, shading } = scene;
  const global = shading.illumination === 'global';
  return [
    (shading.shadows || global) && 'Shadows.',
    global && 'Global illumination: light that is scattered or mirrored between surfaces.',
    aboutMaps(scene, 'normalMap', (names) => `The normal map of ${names}.`),
    aboutMaps(scene, 'specularMap', (names) => `The specular map of ${names}.`),
    aboutMaps(scene, 'emissionMap', (names) => `The emission map of ${names}.`),
    aboutSides(
      scene,
      (side) => side.ramp && reflectionOf(side, shading).model.takesRamp,
      (names) => `The ramp of ${names}.`,
    ),
    aboutSides(
      scene,
      (side) => alphaOf(side).shadowCutoff,
      (names) => `The alpha in the colour map of ${names}.`,
    ),
    about(
      objects,
      (object) => sidesOf(object, scene)[0].doubleSided === false,
      (names) => `Hiding the back faces of ${names}: cull them.`,
    ),
    shading.view !== 'lit' && `The "${shading.view}" view: this is the lit picture.`,
    about(
      objects,
      (object) => isModel(object) && !object.material,
      (names) => `The materials in the model file of ${names}: brass stands in.`,
    ),
    about(
      objects,
      ({ overlays = {} }) => Object.values(overlays).includes(true),
      (names) => `The lines drawn over ${names}.`,
    ),
  ];
}
