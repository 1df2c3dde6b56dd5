// Oren and Nayar (1994): a matte surface of tiny grooves, whose slopes have the standard deviation `roughness`.
vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  float variance = roughness * roughness;
  float A = 1.0 - 0.5 * variance / (variance + 0.33);
  float B = 0.45 * variance / (variance + 0.09);
  // cos(dPhi) sin(alpha) tan(beta), with no angles. The numerator is cos(dPhi) times both sines.
  float backwards = (dot(l, v) - dot(n, l) * dot(n, v)) / max(dot(n, l), dot(n, v));
  return kd * dot(n, l) * (A + B * max(backwards, 0.0));
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  return vec3(0.0);
}
