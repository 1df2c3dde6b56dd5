// Gouraud (1971): evaluate the equation at each vertex, and let the rasteriser interpolate the colours.
out vec3 vBase;
out vec3 vSpecular;

void main() {
  readMaterial(color);
  shade(toShading(position), normalize(worldNormal()), vBase, vSpecular);
#ifdef OVERFLOW_CLAMP
  // Fixed-function OpenGL clamps each part before it interpolates.
  vBase = min(vBase, 1.0);
  vSpecular = min(vSpecular, 1.0);
#endif
  placeVertex();
}
