import { radians } from '../../math/scalar';
import { add, addScaled, dot, ONE, scale, type Vec3 } from '../../math/vec3';
import { evaluateModel, refuseEndless } from '../../renderer/picture/sampleModel';
import type { Material } from '../../scene/types';
import { eyesWith, type Lobe } from './lobes';
import type { Subject } from './subjects';

// The normal is z. The light comes from −x, and the tangent is x.

const N: Vec3 = [0, 0, 1];
const TANGENT: Vec3 = [1, 0, 0];

const inPlane = (angle: number): Vec3 => [Math.sin(radians(angle)), 0, Math.cos(radians(angle))];

async function reflected(material: Material, pairs: { l: Vec3; v: Vec3 }[]): Promise<Vec3[]> {
  const results = await evaluateModel(
    material,
    pairs.map(({ l, v }) => ({ n: N, l, v, tangent: TANGENT })),
  );
  refuseEndless(material, results);
  return results.map(({ diffuse, specular }) => add(diffuse, specular));
}

/** The highlight's strongest channel. A model that has no highlight shows its diffuse term. */
async function strengthsOf({ highlight }: Subject, pairs: { l: Vec3; v: Vec3 }[]): Promise<number[]> {
  // A highlight is surest to show from straight above, so a narrow one is not taken for none.
  const [above, ...colors] = await reflected(highlight, [{ l: N, v: N }, ...pairs]);
  const isMatte = [above, ...colors].every((color) => Math.max(...color) <= 0);
  return (isMatte ? await reflected({ ...highlight, diffuse: ONE }, pairs) : colors).map((color) => Math.max(...color));
}

/** Ever smaller steps from a peak, down to a thousandth of a degree. */
const OFFSETS = Array.from({ length: 120 }, (_, k) => 90 * 0.91 ** (119 - k));

export async function measureLobe(subject: Subject, incidence: number): Promise<Lobe> {
  const near = OFFSETS.filter((offset) => offset < 8).flatMap((offset) => [incidence - offset, incidence + offset]);
  const eyes = eyesWith([...near, incidence, -incidence]);
  const [peak, ...rest] = await strengthsOf(subject, [
    ...[0, ...OFFSETS].map((eye) => ({ l: N, v: inPlane(eye) })),
    // On the horizon itself, many formulas divide by zero.
    ...eyes.map((eye) => ({ l: inPlane(-incidence), v: inPlane(0.99999 * eye) })),
  ]);
  const falling = rest.splice(0, OFFSETS.length).slice(0, -1);
  const k = falling.findIndex((strength) => strength < peak / 2);
  const between = (falling[k - 1] - peak / 2) / (falling[k - 1] - falling[k]);
  return {
    subject,
    halfWidth: k > 0 ? OFFSETS[k - 1] + between * (OFFSETS[k] - OFFSETS[k - 1]) : undefined,
    samples: eyes.map((eye, i) => [eye, rest[i]]),
  };
}

/**
 * A direction of the eye, found by tilting h away from n: some way `round` it, and by the share `reach` of the tilt that
 * would put the eye on the horizon. So the directions crowd round the highlight, and none is below the surface.
 */
function eyeAt(l: Vec3, round: number, reach: number): { v: Vec3; solidAngle: number } {
  // Under a low light, all changes quickly where h leans sideways, so the steps are shorter there.
  const crowding = 0.42 * l[0] ** 4;
  const azimuth = round + crowding * Math.sin(2 * round);
  const furthest = (Math.PI / 2 + Math.atan2(l[0] * Math.cos(azimuth), l[2])) / 2;
  const [sine, cosine] = [Math.sin(reach * furthest), Math.cos(reach * furthest)];
  const h: Vec3 = [sine * Math.cos(azimuth), sine * Math.sin(azimuth), cosine];
  // For each unit of `round` and of `reach`. The eye sweeps 4 (l·h) times the solid angle that h does.
  return {
    v: addScaled(scale(l, -1), h, 2 * dot(l, h)),
    solidAngle: 4 * dot(l, h) * sine * furthest * (1 + 2 * crowding * Math.cos(2 * round)),
  };
}

/** A lobe over the whole sky: rings of directions round the mirror direction, each with its strength. */
export interface Solid {
  subject: Subject;
  rings: { v: Vec3; strength: number }[][];
}

const RINGS = 30;
const SPOKES = 48;

export async function measureSolid(subject: Subject, incidence: number): Promise<Solid> {
  const l = inPlane(-incidence);
  const rings = Array.from({ length: RINGS + 1 }, (_, i) =>
    Array.from({ length: SPOKES }, (_, j) => eyeAt(l, (2 * Math.PI * j) / SPOKES, 0.9999 * (i / RINGS) ** 2.2).v),
  );
  const strengths = await strengthsOf(
    subject,
    rings.flat().map((v) => ({ l, v })),
  );
  return { subject, rings: rings.map((ring, i) => ring.map((v, j) => ({ v, strength: strengths[SPOKES * i + j] }))) };
}

const STEPS = 36;
const AZIMUTHS = 32;

/**
 * The share of the arriving light that leaves again, in the strongest channel, at each angle of incidence. A model gives
 * π f (n·l), so this is its integral times n·v over the sky, divided by π (n·l).
 */
export async function measureShares({ material }: Subject, angles: number[]): Promise<number[]> {
  const cells = angles.flatMap((angle, index) => {
    const l = inPlane(-angle);
    return Array.from({ length: STEPS * AZIMUTHS }, (_, k) => {
      const t = (Math.floor(k / AZIMUTHS) + 0.5) / STEPS;
      const { v, solidAngle } = eyeAt(l, (2 * Math.PI * (k + 0.5)) / AZIMUTHS, t ** 3);
      return { index, l, v, weight: (6 * t * t * solidAngle * v[2]) / (STEPS * AZIMUTHS * l[2]) };
    });
  });
  const sums = angles.map((): Vec3 => [0, 0, 0]);
  (await reflected(material, cells)).forEach((color, k) => {
    const { index, weight } = cells[k];
    sums[index] = addScaled(sums[index], color, weight);
  });
  return sums.map((sum) => Math.max(...sum));
}
