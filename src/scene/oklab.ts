import { linearToSrgb } from '../math/srgb';
import { dot, each, type Vec3 } from '../math/vec3';

// Björn Ottosson's matrices, from "A perceptual color space for image processing" (2020).
const TO_CONES: Vec3[] = [
  [1, 0.396338, 0.215804],
  [1, -0.105561, -0.063854],
  [1, -0.089484, -1.291486],
];
const TO_LINEAR: Vec3[] = [
  [4.076742, -3.307712, 0.23097],
  [-1.268438, 2.609757, -0.341319],
  [-0.004196, -0.703419, 1.707615],
];

/** Lightness, a and b as sRGB, which may lie outside 0 to 1. */
export function fromOklab(lab: Vec3): Vec3 {
  const cones = each([0, 1, 2], (i) => dot(TO_CONES[i], lab) ** 3);
  return each([0, 1, 2], (i) => linearToSrgb(dot(TO_LINEAR[i], cones)));
}
