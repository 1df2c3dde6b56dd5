// Phong (1975): the highlight falls off with the angle between r and v.
vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  return kd * dot(n, l);
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  vec3 r = 2.0 * dot(n, l) * n - l;
  return ks * lobe(dot(r, v), shininess);
}
