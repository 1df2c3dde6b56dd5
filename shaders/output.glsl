// From the equation's result to the screen's 0 to 1.
#ifdef OVERFLOW_COMPRESS
// Straight up to the knee, then a curve with the same slope there that never quite reaches 1.
vec3 limit(vec3 color) {
  const float knee = 0.75;
  vec3 excess = max(color - knee, 0.0);
  return min(color, knee) + excess * (1.0 - knee) / (excess + 1.0 - knee);
}
#elif defined(OVERFLOW_MARK)
vec3 limit(vec3 color) {
  // Rounding alone can take a value of exactly 1 a little past it.
  return any(greaterThan(color, vec3(1.001))) ? vec3(1.0, 0.0, 1.0) : min(color, 1.0);
}
#else
vec3 limit(vec3 color) {
  return min(color, 1.0);
}
#endif

vec3 toDisplay(vec3 color) {
  color = limit(color);
#ifdef GAMMA_SRGB
  // IEC 61966-2-1.
  color = mix(1.055 * pow(color, vec3(1.0 / 2.4)) - 0.055, 12.92 * color, lessThanEqual(color, vec3(0.0031308)));
#endif
  // 0.5 lies exactly between two bytes, and interpolation can leave it a hair short. This keeps it 128 throughout.
  return color + 1e-6;
}
