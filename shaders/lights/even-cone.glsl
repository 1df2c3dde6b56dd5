// S, where no spot has an exponent or a soft rim.
float spotFactor(int i, float cosine) {
  float exponent, cosCutoff, rim;
  spotCone(i, exponent, cosCutoff, rim);
  return float(cosine > cosCutoff);
}
