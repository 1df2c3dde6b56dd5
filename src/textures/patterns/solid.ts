import { smoothstep } from '../../math/scalar';
import type { Vec3 } from '../../math/vec3';
import { blend } from './flat';
import { fractal } from './noise';

/** The colour at a point of the unit cube. */
export type Carver = (x: number, y: number, z: number) => Vec3;

/** Layers bent by noise, after Perlin's "An Image Synthesizer" (1985). */
export const marble: Carver = (x, y, z) => {
  const wave = Math.abs(Math.sin(Math.PI * (3 * x + 2 * y + z + 1.3 * fractal(x, y, z, 4, 4))));
  return blend([0.3, 0.36, 0.42], [0.96, 0.95, 0.92], smoothstep(-0.25, 0.75, wave));
};

/** Growth rings round a line that runs near the z axis. */
export const wood: Carver = (x, y, z) => {
  const radius = Math.hypot(x - 0.4 + 0.25 * z, y - 0.42 - 0.3 * z) + 0.035 * fractal(x, y, z, 4, 2);
  return blend([0.85, 0.62, 0.36], [0.48, 0.27, 0.13], (0.5 + 0.5 * Math.sin(2 * Math.PI * 13 * radius)) ** 2);
};
