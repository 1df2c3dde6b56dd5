/** Blinn's model, as an author would write it. */
export const BLINN = {
  glsl: `vec3 reflection(vec3 n, vec3 l, vec3 v) {
  vec3 h = normalize(l + v);
  return kd * dot(n, l) + ks * pow(max(dot(n, h), 0.0), shininess);
}`,
};
