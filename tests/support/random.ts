/** A seeded source of random values: a 32-bit counter, scrambled. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x632be5ab);
  const next = () => {
    state = (state + 0x9e3779b9) | 0;
    const a = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const b = Math.imul(a ^ (a >>> 15), 0x735a2d97);
    return ((b ^ (b >>> 15)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + (high - low) * next();
  return {
    between,
    whole: (below) => Math.floor(below * next()),
    chance: (share) => next() < share,
    pick: (items) => items[Math.floor(items.length * next())],
    triple: (low, high) => [between(low, high), between(low, high), between(low, high)],
  };
}

export function randomLight(random, strength = 1) {
  const type = random.pick(['directional', 'point', 'spot']);
  const position = [random.between(-3, 3), random.between(-3, 3), random.between(-1, 4)];
  const direction = position.map((value) => random.between(-0.8, 0.8) - value);
  const attenuation = {
    constant: random.between(0.5, 1),
    linear: random.between(0, 0.2),
    quadratic: random.between(0, 0.1),
  };
  const cone = {
    cutoff: random.between(15, 120),
    exponent: random.pick([0, 1.5, 8]),
    softness: random.between(0.2, 1),
  };
  return {
    type,
    enabled: random.chance(0.9),
    intensity: strength * random.between(0.4, 1.2),
    ambient: random.triple(0, 0.1),
    diffuse: random.triple(0, 1),
    specular: random.triple(0, 1),
    ...(type !== 'point' && { direction }),
    ...(type !== 'directional' && { position, attenuation }),
    ...(type === 'spot' && cone),
  };
}

export const randomMaterial = (random) => ({
  ambient: random.triple(0, 1),
  diffuse: random.triple(0, 0.8),
  specular: random.triple(0, 0.8),
  emission: random.triple(0, 0.1),
  shininess: random.pick([0, 1, 5, 20, 80, 300]),
});
