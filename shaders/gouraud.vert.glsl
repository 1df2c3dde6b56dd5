// Gouraud (1971): evaluate the equation at each vertex, and let the rasteriser interpolate the colours.
out vec3 vBase;
out vec3 vSpecular;

void main() {
  Shade vertex = shade(toScene(position), normalize(sceneNormal()), color);
#ifdef CASTERS
  vertex = withCasters(vertex);
#endif
#ifdef OVERFLOW_CLAMP
  // Fixed-function OpenGL clamps each part before it interpolates.
  vertex = Shade(min(vertex.base, 1.0), min(vertex.specular, 1.0));
#endif
  vBase = vertex.base;
  vSpecular = vertex.specular;
  placeVertex();
}
