// Takes the place of table.glsl for area lights and the tracer. They read lights in loops whose course differs from
// pixel to pixel, where Direct3D refuses a lookup that finds its own derivatives.
uniform sampler2D uLightTable;
uniform ivec4 uLightEnds;

vec3 lightRow(int i, int row) {
  return texelFetch(uLightTable, ivec2(row, i), 0).xyz;
}
