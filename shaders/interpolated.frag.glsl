// Under flat and Gouraud shading, a pixel only receives colours that were computed at the vertices.
in vec3 vBase;
in vec3 vSpecular;

void main() {
  writePixel(vBase, vSpecular);
}
