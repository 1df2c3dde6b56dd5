// Many lights outgrow the 224 uniform vectors that WebGL2 promises, so they come in a float texture.
uniform sampler2D uLightTable;
uniform ivec4 uLightEnds; // lights are sorted by kind; where each kind ends

vec3 lightRow(int light, int row) {
#ifdef PATHS
  // Neighbouring paths leave their loops at different times, and `texture` takes derivatives across neighbours.
  return texelFetch(uLightTable, ivec2(row, light), 0).xyz;
#else
  // In software WebGL this takes half the time of texelFetch. The texture is not filtered, so the value is the same.
  return texture(uLightTable, (vec2(row, light) + 0.5) / vec2(LIGHT_ROWS, MAX_LIGHTS)).xyz;
#endif
}
