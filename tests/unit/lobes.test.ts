import { describe, expect, test } from 'vitest';
import { measureLobe, measureShares } from '../../src/components/LobePlot/measure';
import { classicLobe } from '../../src/components/LobePlot/lobes';
import { scaleFor } from '../../src/components/LobePlot/scale';
import { subjectsOf } from '../../src/components/LobePlot/subjects';
import { sampleModel } from '../../src/renderer/picture/sampleModel';

const subjectOf = (material) => subjectsOf([material], { shininess: 20 }, 20)[0];
const shiny = { diffuse: 'black', specular: 'white' };

/** The same share, summed over an even grid of the sky. */
async function bruteForce(material, angle) {
  const [l, size] = [[-Math.sin((angle * Math.PI) / 180), 0, Math.cos((angle * Math.PI) / 180)], 120];
  const eyes = Array.from({ length: size * size }, (_, k) => {
    const [polar, azimuth] = [Math.floor(k / size) / 2 + 0.25, (k % size) + 0.5].map((i) => (Math.PI * i) / size);
    return [Math.sin(polar) * Math.cos(azimuth), Math.sin(polar) * Math.sin(azimuth), Math.cos(polar)];
  });
  const colors = await sampleModel(
    material,
    eyes.map((v) => ({ n: [0, 0, 1], l, v })),
  );
  const sum = colors.reduce((total, [red], k) => total + red * eyes[k][2] * Math.hypot(eyes[k][0], eyes[k][1]), 0);
  return (sum * Math.PI) / size ** 2 / l[2];
}

describe('the share of light that is reflected', () => {
  test("is Lambert's albedo at every angle", async () => {
    const shares = await measureShares(subjectOf({ model: 'lambert', diffuse: [0.2, 0.6, 0.4] }), [0, 45, 80, 89]);
    shares.forEach((share) => expect(share).toBeCloseTo(0.6, 2));
  });

  test("is 2 / (α + 2) for Phong's highlight under a light straight above", async () => {
    const [share] = await measureShares(subjectOf({ model: 'phong', ...shiny, shininess: 10 }), [0]);
    expect(share).toBeCloseTo(2 / 12, 3);
  });

  test.each([0, 0.1, 0.5, 1])('never passes 1 for mirror facets of roughness %f', async (roughness) => {
    const shares = await measureShares(subjectOf({ model: 'microfacet', ...shiny, roughness }), [0, 40, 80, 89]);
    expect(Math.max(...shares)).toBeLessThan(1.005);
    if (roughness <= 0.1) expect(shares[0]).toBeGreaterThan(0.99);
  });

  test.each([
    [{ model: 'phong', ...shiny, shininess: 30 }, 88],
    [{ model: 'blinn', ...shiny, shininess: 30 }, 70],
    [{ model: 'microfacet', ...shiny, roughness: 0.6 }, 60],
    [{ model: 'oren-nayar', diffuse: 'white', roughness: 1 }, 75],
  ])('agrees with an even sum for %j at %i°', async (material, angle) => {
    const [share] = await measureShares(subjectOf(material), [angle]);
    expect(share / (await bruteForce(material, angle))).toBeCloseTo(1, 1.7);
  });
});

test('a measured lobe has the width of the exact one', async () => {
  const blinn = subjectOf('blinn');
  expect((await measureLobe(blinn, 40)).halfWidth).toBeCloseTo(classicLobe(blinn, 40).halfWidth, 1);
});

test('a model with no highlight shows its diffuse term', async () => {
  const { samples, halfWidth } = await measureLobe(subjectOf('lambert'), 60);
  samples.forEach(([, strength]) => expect(strength).toBeCloseTo(0.5));
  expect(halfWidth).toBeUndefined();
});

test('scales are round, and a logarithmic one spans four powers of ten', () => {
  expect([1 + 1e-9, 0.5, 0, 3.2, 0.025].map((most) => scaleFor(most, false).ticks[2])).toEqual([1, 1, 1, 4, 0.03]);
  expect([100, 1, 0.01, 0].map(scaleFor(32, true).share)).toEqual([1, 0.5, 0, 0]);
});
