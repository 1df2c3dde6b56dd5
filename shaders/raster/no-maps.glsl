// Takes the place of the files in textures/, for a surface that has none.
void handOnCoordinates(vec3 point) {}

vec3 bendNormal(vec3 p, vec3 n) {
  return n;
}

vec3 applyMaps(vec3 base, vec3 specular) {
  return base + specular;
}

float coverage() {
  return 1.0;
}
