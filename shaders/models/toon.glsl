// Cel shading: n.l rounded up to a band, and Blinn's highlight cut at a half.
vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  return kd * min(ceil(dot(n, l) * bands) / bands, 1.0);
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  vec3 h = normalize(l + v);
  return ks * step(0.5, lobe(dot(n, h), shininess));
}
