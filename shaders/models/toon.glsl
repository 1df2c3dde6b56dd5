// Cel shading: n.l rounded up to one of a few bands, and Blinn's highlight cut where it falls to a half.
#ifdef RAMP
uniform sampler2D uRamp;

vec3 band(float nDotL) {
  // Kept short of 1, where a ramp that repeats would start again.
  return textureLod(uRamp, vec2(min(nDotL, 0.9999), 0.5), 0.0).rgb;
}
#else
uniform float uBands;

vec3 band(float nDotL) {
  return vec3(min(ceil(nDotL * uBands) / uBands, 1.0));
}
#endif

Reflectance reflectance(vec3 n, vec3 l, vec3 v, float shininess) {
  vec3 h = normalize(l + v);
  return Reflectance(band(dot(n, l)), step(0.5, lobe(dot(n, h), shininess)));
}
