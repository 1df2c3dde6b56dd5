// Blinn (1977): the highlight falls off with the angle between the normal and the halfway vector h.
Reflectance reflectance(vec3 n, vec3 l, vec3 v, float shininess) {
  vec3 h = l + v; // its length is divided out after the dot product, which is less work
  return Reflectance(vec3(dot(n, l)), lobe(dot(n, h) / length(h), shininess));
}
