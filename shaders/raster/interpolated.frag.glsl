// Under flat and Gouraud shading, a pixel only receives colours that were computed at the vertices.
in vec3 vBase;
in vec3 vSpecular;

void main() {
  vec3 base = vBase, specular = vSpecular;
#ifdef CASTERS
  applyShadows(base, specular);
#endif
  writePixel(base, specular);
}
