// Many lights outgrow the 224 uniform vectors that WebGL2 promises, so they come in a float texture.
uniform sampler2D uLightTable;
uniform ivec4 uLightEnds; // lights are sorted by kind; where each kind ends

vec3 lightRow(int light, int row) {
  return texelFetch(uLightTable, ivec2(row, light), 0).xyz;
}
