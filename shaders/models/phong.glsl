// Phong (1975): the highlight falls off with the angle between the mirror direction r and the eye.
Reflectance reflectance(vec3 n, vec3 l, vec3 v, float shininess) {
  vec3 r = 2.0 * dot(n, l) * n - l;
  return Reflectance(vec3(dot(n, l)), lobe(dot(r, v), shininess));
}
