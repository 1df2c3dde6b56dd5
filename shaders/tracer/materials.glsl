// Each side of each part is a row of this table; src/renderer/tracer/materials.ts fills it in.
uniform sampler2D uMaterials;

vec4 materialRow(int material, int row) {
  return texelFetch(uMaterials, texelOf(20 * material + row), 0);
}
