import type { TaskName } from './types';

/** What a learner is told of a task. Each hint gives away more than the one before. */
export interface Brief {
  title: string;
  description: string;
  hints: readonly string[];
}

export const BRIEFS: Record<TaskName, Brief> = {
  diffuse: {
    title: 'Ambient and diffuse light',
    description: "Light the surface with an ambient term and Lambert's diffuse term.",
    hints: [
      'You need two unit vectors: the normal n, and l from the point to the light.',
      'Interpolation shortens vNormal, so normalise it again here.',
      'The diffuse term is the two colours times n·l, and is nothing where n·l is below 0.',
    ],
  },
  phong: {
    title: "Phong's highlight",
    description: "Add Phong's specular term, which is brightest where the eye looks along the mirror direction.",
    hints: [
      'v runs from the point to the eye, and r is l mirrored about n.',
      "GLSL's reflect wants the direction in which the light travels, and l points the other way.",
      'Keep r·v from going below 0 before you raise it to the power, and give no highlight where the light is behind.',
    ],
  },
  blinn: {
    title: "Blinn's highlight",
    description:
      "Add Blinn's specular term, which is brightest where the normal lies halfway between the light and the eye.",
    hints: [
      'v runs from the point to the eye, and h is the unit vector halfway between l and v.',
      'The sum of two unit vectors points halfway between them, but is not of unit length.',
      'Keep n·h from going below 0 before you raise it to the power, and give no highlight where the light is behind.',
    ],
  },
  toon: {
    title: 'Toon shading',
    description:
      'Round n·l up to the next of uBands even steps, and make the highlight full from a half up and nothing below.',
    hints: [
      'With 4 bands, n·l may only be 0, 0.25, 0.5, 0.75 or 1.',
      'Scale up, round up with ceil, and scale down again.',
      'step(edge, x) is 1 from the edge on, and 0 below it.',
    ],
  },
  normals: {
    title: 'Normals in the world',
    description: 'The fragment shader is right. Write the vertex shader that gives it a normal in the world.',
    hints: [
      'The object is turned and stretched, and its normals have to follow.',
      'A normal is a direction, so moving the object must not change it.',
      'Stretching a surface tilts its normal the other way. One of the uniforms is made for that.',
    ],
  },
  gouraud: {
    title: 'Gouraud shading',
    description: "Evaluate Blinn's model at each vertex, and let the rasteriser blend the colours.",
    hints: [
      'The equation is the same as for each pixel. Only its place changes.',
      'First take the position and the normal to the world, with uModel and uNormalMatrix.',
      'Normalise the normal after you transform it, and pass the sum of the three terms on.',
    ],
  },
  attenuation: {
    title: 'Attenuation',
    description: 'Divide the light by constant + linear·d + quadratic·d², where d is its distance.',
    hints: [
      'Take the distance before you normalise, since l has length 1.',
      'uAttenuation holds the three numbers in that order.',
      'Ambient light comes from everywhere, so it does not fade.',
    ],
  },
  spot: {
    title: 'A spot light',
    description: 'Light only what lies within uSpotCutoff of the axis, by the cosine to the power uSpotExponent.',
    hints: [
      'uSpotDirection points away from the light, and l points towards it.',
      'A dot product is a cosine, and the cutoff is an angle. A smaller angle has a larger cosine.',
      "GLSL's cos wants radians.",
    ],
  },
};
