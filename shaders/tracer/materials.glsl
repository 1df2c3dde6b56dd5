// Each side of each part has some rows of this table; src/renderer/tracer/materials.ts fills it in.
uniform sampler2D uMaterials;

vec4 materialRow(int material, int row) {
  return texelFetch(uMaterials, texelOf(MATERIAL_ROWS * material + row), 0);
}

int materialOf(int triangle, bool back) {
  return 2 * int(triangleRow(triangle, 0).w) + int(back);
}
