// A few lights fit in uniforms, which are the quickest to read.
uniform vec4 uLights[LIGHT_ROWS * LIGHT_COUNT];

vec4 lightRow(int light, int row) {
  return uLights[LIGHT_ROWS * light + row];
}
