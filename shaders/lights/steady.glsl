// A, where no light fades with distance.
float attenuation(int i, float d) {
  return 1.0;
}
