// max(cosine, 0) to a power. GLSL leaves pow(0, 0) undefined; here it is 1.
float lobe(float cosine, float exponent) {
  return pow(clamp(cosine, step(exponent, 0.0), 1.0), exponent);
}
