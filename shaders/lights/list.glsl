// A few lights fit in uniforms, which are the quickest to read.
uniform vec3 uLights[LIGHT_ROWS * LIGHT_COUNT];

vec3 lightRow(int i, int row) {
  return uLights[LIGHT_ROWS * i + row];
}
