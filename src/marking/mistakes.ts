import { radians } from '../math/scalar';
import { add, dot, multiply, normalize, scale, subtract, ZERO, type Vec3 } from '../math/vec3';
import { byHalfway, byMirror, mirror, RIGHT, transform, type Steps } from './steps';
import type { MistakeId, TaskName } from './types';

export interface Mistake {
  id: MistakeId;
  /** What is wrong and how it shows. It does not give the right line away. */
  message: string;
  /** The ways to make it, each as the steps that are done otherwise. */
  ways: Partial<Steps>[] | ((right: Steps) => Partial<Steps>[]);
  /** A task in which another mistake gives the very same pictures. */
  notIn?: TaskName;
}

const { blinn: USUAL } = RIGHT;

/** With or without a `normalize` of r, or of the normal in the vertex shader, which only matter once something is wrong. */
const eitherR = (way: Partial<Steps>): Partial<Steps>[] => [way, { ...way, r: ({ l, n }) => normalize(mirror(l, n)) }];
const eitherHandOn = (way: Partial<Steps>): Partial<Steps>[] => [way, { ...way, handOn: normalize }];

/** With `max` or with `clamp` on each dot product, which only matters once one can pass 1. */
const eitherClamp = (way: Partial<Steps>): Partial<Steps>[] =>
  [{}, { lambert: (at) => Math.min(USUAL.lambert(at), 1) } as Partial<Steps>].flatMap((diffuse) => [
    { ...way, ...diffuse },
    { ...way, ...diffuse, f: (at) => Math.min(USUAL.f(at), 1) },
  ]);

const TO_EYE_SPACE: Partial<Steps>[] = [
  { vNormal: (at) => transform(at.uView, USUAL.vNormal(at)) },
  { vPosition: (at) => transform(at.uView, USUAL.vPosition(at), 1) },
  { source: ({ uView, uLightPosition }) => transform(uView, uLightPosition, 1) },
  { eye: () => ZERO },
];

/** Some of those four, and not all. */
const PARTLY_IN_EYE_SPACE = Array.from({ length: 14 }, (_, i): Partial<Steps> =>
  Object.assign({}, ...TO_EYE_SPACE.filter((_, k) => ((i + 1) >> k) & 1)),
);

const fromOrigin = { toLight: ({ source }: { source: Vec3 }) => source };
const eyeFromOrigin = { toEye: ({ eye }: { eye: Vec3 }) => eye };
const trueAxial: Steps['axial'] = ({ source, vPosition, uSpotDirection }) =>
  dot(normalize(subtract(vPosition, source)), uSpotDirection);
const angleOf = (cosine: number): number => Math.acos(Math.min(cosine, 1));

export const MISTAKES: Mistake[] = [
  {
    id: 'normal-not-unit',
    message:
      'The normal is not of unit length where it is used. Highlights fade or break up between the vertices, and scaling the object changes its brightness.',
    ways: eitherHandOn({ n: ({ vNormal }) => vNormal })
      .flatMap(eitherR)
      .flatMap(eitherClamp),
  },
  {
    id: 'light-not-unit',
    message:
      'The vector to the light is not of unit length, so its dot products are no cosines. The farther off the light is, the more the surface burns out.',
    ways: [USUAL.axial, trueAxial]
      .flatMap((axial) => eitherR({ l: ({ toLight }) => toLight, axial }))
      .flatMap(eitherClamp),
  },
  {
    id: 'view-not-unit',
    message:
      'The vector to the eye is not of unit length. The highlight swells or drifts towards the middle, and changes as the eye backs away.',
    ways: eitherClamp({ v: ({ toEye }) => toEye }),
  },
  {
    id: 'halfway-not-unit',
    message:
      'The halfway vector points the right way but is not of unit length. The highlight floods the surface, or fades as the light and the eye part.',
    ways: [...eitherClamp({ h: ({ l, v }) => add(l, v) }), { h: ({ l, v }) => scale(add(l, v), 0.5) }],
  },
  {
    id: 'light-reversed',
    message:
      'l points from the light to the surface, and should point the other way. The side that faces the light is dark, and the far side is lit.',
    ways: [USUAL.axial, trueAxial].map((axial) => ({ toLight: (at) => scale(USUAL.toLight(at), -1), axial })),
  },
  {
    id: 'view-reversed',
    message:
      'v points from the eye to the surface, and should point the other way. The highlight is gone, or sits on the outline.',
    ways: [{ toEye: (at) => scale(USUAL.toEye(at), -1) }],
    notIn: 'phong',
  },
  {
    id: 'reflection-reversed',
    message:
      'r·v has the wrong sign: the mirror direction points into the surface, or else v points away from the eye. The highlight is gone, or sits on the outline.',
    ways: [{ r: ({ l, n }) => scale(mirror(l, n), -1) }],
  },
  {
    id: 'position-as-direction',
    message:
      'A position is used as if it were a direction, which is the same for every point. The light acts like a distant sun, or the highlight sits in the wrong place.',
    ways: [fromOrigin, eyeFromOrigin, { ...fromOrigin, ...eyeFromOrigin }],
  },
  {
    id: 'diffuse-not-clamped',
    message:
      'n·l is used where it is negative, so the light takes light away. The unlit side sinks below the ambient colour, to black.',
    ways: [{ lambert: ({ n, l }) => dot(n, l) }],
  },
  {
    id: 'highlight-behind',
    message:
      'The highlight is added even where the light is behind the surface. A wide one leaks round onto the dark side.',
    ways: [{ facing: () => 1 }],
  },
  {
    id: 'undefined-pow',
    message:
      'pow is given a negative base, for which GLSL promises nothing. It may look right here, and show black patches or a second highlight on another device.',
    // It is found by running the shader with two different results for such a call.
    ways: [],
  },
  {
    id: 'other-highlight',
    message:
      "This is the other highlight: Phong's r·v in place of Blinn's n·h, or the reverse. At the same exponent Blinn's is about twice as wide.",
    ways: ({ cosine }) => [{ cosine: cosine === byMirror ? byHalfway : byMirror }],
  },
  {
    id: 'no-exponent',
    message: 'The cosine is not raised to the shininess. The highlight is a wash over the whole lit side.',
    ways: [
      { f: ({ cosine }) => Math.max(cosine, 0) },
      { f: ({ cosine, uShininess }) => Math.max(cosine, 0) * uShininess },
    ],
  },
  {
    id: 'no-ambient',
    message: 'There is no ambient term, so whatever the light does not reach is black.',
    ways: [{ ambient: () => ZERO }],
  },
  {
    id: 'no-specular',
    message: 'There is no specular term, so the surface looks matte from every side.',
    ways: [{ ks: () => ZERO }],
  },
  {
    id: 'highlight-tinted',
    message:
      "The highlight is multiplied by the diffuse colour too. It is dim, and has the surface's colour as a metal's would.",
    ways: ({ ks }) => [{ ks: (at) => multiply(ks(at), at.uKd) }],
  },
  {
    id: 'normal-by-model-matrix',
    message:
      'The normal is transformed like the surface, which is right only until the object is stretched. Then it leans along the stretch, and a flattened ball is shaded as if it were tall.',
    ways: [{ vNormal: ({ uModel, normal }) => transform(uModel, normal) }],
  },
  {
    id: 'normal-not-transformed',
    message:
      "The normal stays in the mesh's own space. When the object turns, its shading turns with it, as if painted on.",
    ways: [{ vNormal: ({ normal }) => normal }],
  },
  {
    id: 'normal-translated',
    message:
      "The normal is transformed as a point, with w = 1, so the object's position is added to it. The shading changes as the object moves away from the origin.",
    ways: [
      ...eitherHandOn({ vNormal: ({ uModel, normal }) => transform(uModel, normal, 1) }),
      // In eye space, the eye's position is taken from it too.
      ...eitherHandOn({ vNormal: ({ uModel, normal, uEye }) => subtract(transform(uModel, normal, 1), uEye) }),
      ...eitherHandOn({ vNormal: (at) => add(USUAL.vNormal(at), transform(at.uModel, ZERO, 1)) }),
    ],
  },
  {
    id: 'mixed-spaces',
    message:
      "Points and vectors of different spaces are mixed: the mesh's, the world's or the eye's. The light seems to move when only the camera or the object does.",
    ways: [
      ...PARTLY_IN_EYE_SPACE,
      { vPosition: ({ position }) => position },
      { toEye: ({ uView, vPosition }) => scale(transform(uView, vPosition, 1), -1) },
    ],
  },
  {
    id: 'wrong-interpolation',
    message:
      'The equation is evaluated in the wrong stage. At the vertices, a highlight breaks into triangles; at each pixel, it stays round.',
    ways: ({ perVertex }) => [{ perVertex: !perVertex }],
  },
  {
    id: 'ambient-attenuated',
    message:
      "The ambient term is dimmed along with the light. Far from the light, or outside its cone, the surface is darker than the target's.",
    ways: [
      { ambient: (at) => scale(USUAL.ambient(at), at.A) },
      { ambient: (at) => scale(USUAL.ambient(at), at.S) },
      { ambient: (at) => scale(USUAL.ambient(at), at.A * at.S) },
    ],
  },
  {
    id: 'no-attenuation',
    message: 'The light does not fade with distance, so far surfaces are as bright as near ones.',
    ways: [{ A: () => 1 }],
  },
  {
    id: 'angle-against-cosine',
    message:
      'The test for the cone compares an angle with a cosine. The pool of light is far too wide or is gone, and widening the cutoff shrinks it.',
    ways: [
      { inCone: ({ axial, uSpotCutoff }) => Number(axial >= radians(uSpotCutoff)) },
      { inCone: ({ axial, uSpotCutoff }) => Number(axial >= uSpotCutoff) },
      { inCone: ({ axial, uSpotCutoff }) => Number(angleOf(axial) <= Math.cos(radians(uSpotCutoff))) },
    ],
  },
  {
    id: 'degrees-for-radians',
    message:
      "The cutoff is in degrees, and is used as radians. The cone's size has nothing to do with the one asked for.",
    ways: [
      { inCone: ({ axial, uSpotCutoff }) => Number(axial >= Math.cos(uSpotCutoff)) },
      { inCone: ({ axial, uSpotCutoff }) => Number(angleOf(axial) <= uSpotCutoff) },
    ],
  },
];
