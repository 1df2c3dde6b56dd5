// S, given the cosine of the angle from a spot's axis.
float spotFactor(int i, float cosine) {
  float exponent, cosCutoff, rim;
  spotCone(i, exponent, cosCutoff, rim);
  return lobe(cosine, exponent) * smoothstep(0.0, 1.0, (cosine - cosCutoff) / rim);
}
