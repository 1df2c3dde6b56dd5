uniform float uBands;

// Cel shading: n.l rounded up to one of a few bands, and Blinn's highlight cut where it falls to a half.
Reflectance reflectance(vec3 n, vec3 l, vec3 v, float shininess) {
  vec3 h = normalize(l + v);
  float band = min(ceil(dot(n, l) * uBands) / uBands, 1.0);
  return Reflectance(vec3(band), step(0.5, lobe(dot(n, h), shininess)));
}
