import { reflectionOf, type ResolvedMaterial } from '../scene/resolve';
import type { CompleteLight, CompleteScene } from '../scene/types';
import { about, aboutMaps, aboutSides, beyondLighting, hasColors, modelsOf } from './facts';
import { commentList, mentionAll, type Lines } from './text';

/** What every implementation of OpenGL 1 promises. */
export const GL_LIGHTS = 8;
export const GL_EXPONENT = 128;
export const GL_CUTOFF = 90;

type Spot = Extract<CompleteLight, { type: 'spot' }>;

/** A cutoff of 180° is a point light, here and in OpenGL. */
export const isCone = (light: CompleteLight): light is Spot => light.type === 'spot' && light.cutoff < 180;

export const hasHighlight = (material: ResolvedMaterial, { shading }: CompleteScene): boolean =>
  reflectionOf(material, shading).model.glossExponent !== undefined;

/** A comment that says where the fixed-function picture of this scene differs from the library's. */
export function limitsOf(scene: CompleteScene): Lines {
  const { interpolation, overflow, gamma } = scene.shading;
  const enabled = scene.lights.filter((light) => light.enabled);
  const lights = enabled.slice(0, GL_LIGHTS);
  const spots = lights.filter(isCone);
  const limits: (string | false)[] = [
    interpolation === 'phong' && 'Lighting at each pixel. It lights vertices, as Gouraud shading does.',
    interpolation === 'flat' && "Lighting a face at its centroid. GL_FLAT uses one corner; give it the face's normal.",
    ...new Set(modelsOf(scene).map((model) => model.inOpenGl ?? false)),
    aboutSides(
      scene,
      (side) => hasHighlight(side, scene) && side.shininess > GL_EXPONENT,
      (names) => `Shininess above 128, on ${names}: it is cut to 128.`,
    ),
    enabled.length > GL_LIGHTS &&
      `More than 8 lights. Only the ambient of ${mentionAll(enabled.slice(GL_LIGHTS))} is kept.`,
    about(
      spots,
      (spot) => spot.softness > 0,
      (names) => `The soft rim of ${names}: the edge is hard.`,
    ),
    about(
      spots,
      (spot) => spot.cutoff > GL_CUTOFF,
      (names) => `A cutoff above 90 degrees, on ${names}: it is cut to 90.`,
    ),
    about(
      spots,
      (spot) => spot.exponent > GL_EXPONENT,
      (names) => `A spot exponent above 128, on ${names}: it is cut to 128.`,
    ),
    about(
      lights,
      (light) => light.type === 'area',
      (names) => `Area lights: a point at the centre stands in for ${names}.`,
    ),
    about(
      scene.objects,
      hasColors,
      (names) => `Vertex colours that multiply the material, on ${names}. GL_COLOR_MATERIAL can only replace it.`,
    ),
    overflow !== 'clamp' && `The overflow "${overflow}". It clamps.`,
    gamma === 'srgb' && 'Encoding the result as sRGB.',
    ...beyondLighting(scene),
  ];
  return [
    commentList('The fixed-function pipeline cannot express:', limits),
    commentList('Left to you:', [
      aboutMaps(scene, 'map', (names) => `Loading and binding the colour map of ${names}.`),
    ]),
  ];
}
