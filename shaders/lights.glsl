// How each kind of light arrives at a point p. Each function finds l, and returns A S.

float directionalLight(int i, vec3 p, out vec3 l) {
  l = -lightDirection(i);
  return 1.0;
}

float shineFrom(vec3 source, int i, vec3 p, out vec3 l) {
  l = normalize(source - p);
  return attenuation(i, distance(source, p));
}

float pointLight(int i, vec3 p, out vec3 l) {
  return shineFrom(lightPosition(i), i, p, l);
}

float spotLight(int i, vec3 p, out vec3 l) {
  float exponent, cosCutoff, rim;
  spotCone(i, exponent, cosCutoff, rim);

  float A = pointLight(i, p, l);
  float cosine = dot(-l, lightDirection(i));
  float S = lobe(cosine, exponent) * smoothstep(0.0, 1.0, (cosine - cosCutoff) / rim);
  return A * S;
}
