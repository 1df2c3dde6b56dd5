// A = 1 / (constant + linear d + quadratic d^2). The floor keeps it finite.
float attenuation(int i, float d) {
  return 1.0 / max(dot(lightFalloff(i), vec3(1.0, d, d * d)), 1e-20);
}
