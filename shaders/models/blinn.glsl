// Blinn (1977): the highlight falls off with the angle between n and h.
vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  return kd * dot(n, l);
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  vec3 h = normalize(l + v);
  return ks * lobe(dot(n, h), shininess);
}
