// max(cosine, 0) to a power. GLSL leaves pow(0, 0) undefined, which shows as black specks; here it is 1.
float lobe(float cosine, float exponent) {
  return exponent > 0.0 ? pow(clamp(cosine, 0.0, 1.0), exponent) : 1.0;
}
