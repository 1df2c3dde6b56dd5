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
  float A = pointLight(i, p, l);
  float S = spotFactor(i, dot(-l, lightDirection(i)));
  return A * S;
}
