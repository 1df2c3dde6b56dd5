// Lambert (1760): a matte surface looks equally bright from every side.
vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  return kd * dot(n, l);
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  return vec3(0.0);
}
