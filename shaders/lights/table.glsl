// Many lights outgrow the 224 uniform vectors that WebGL2 promises, so they come in a float texture.
uniform sampler2D uLightTable;
uniform ivec4 uLightEnds; // lights are sorted by kind; where each kind ends

vec3 lightRow(int i, int row) {
  return texture(uLightTable, (vec2(row, i) + 0.5) / vec2(LIGHT_ROWS, MAX_LIGHTS)).xyz;
}
