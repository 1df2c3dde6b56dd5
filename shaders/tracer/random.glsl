// Numbers that depend only on the pixel and the sample, so a finished picture is the same bytes every time.
uniform int uSample;
uniform int uSampleCount;
uniform int uSampleMask; // one less than the power of two at or above the number of samples

const float PI = 3.14159265;

// Wellons's "lowbias32".
uint hash(uint x) {
  x = (x ^ (x >> 16)) * 0x7feb352du;
  x = (x ^ (x >> 15)) * 0x846ca68bu;
  return x ^ (x >> 16);
}

// Over a pixel's samples, each pair of numbers covers the unit square evenly: it is a golden-ratio lattice, shuffled and
// shifted differently for each pixel and each pair.
vec2 randomPair(int pair) {
  uint key = hash(uint(gl_FragCoord.x) + 65536u * uint(gl_FragCoord.y) + 0x9e3779b9u * uint(pair));
  uint count = uint(uSampleCount), mask = uint(uSampleMask), i = uint(uSample);
  // A shuffle of a power of two, repeated until it lands in range, is a shuffle of the samples (Kensler 2013).
  do {
    i = (i * (key | 1u) + (key >> 16)) & mask;
    i = ((i ^ (i >> 2)) * (key >> 8 | 1u)) & mask;
    i ^= i >> 3;
  } while (i >= count);
  uvec2 point = uvec2(0xffffffffu / count, 2654435769u) * i + uvec2(hash(key), hash(~key));
  return vec2(point >> 8) / 16777216.0;
}

// A direction round `axis` whose density goes with its cosine to the power `exponent`. 1 gives Lambert's.
vec3 randomDirection(vec3 axis, float exponent, vec2 random) {
  float cosine = pow(1.0 - random.x, 1.0 / (exponent + 1.0));
  float angle = 6.2831853 * random.y;
  vec3 tangent = normalize(cross(axis, abs(axis.x) < 0.7 ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 1.0, 0.0)));
  vec3 around = cos(angle) * tangent + sin(angle) * cross(axis, tangent);
  return normalize(cosine * axis + sqrt(max(1.0 - cosine * cosine, 0.0)) * around);
}
