// Phong (1975): interpolate the normal instead of the colour.
out vec3 vPosition;
out vec3 vNormal;

#ifdef VERTEX_COLORS
out vec3 vColor;
#endif

void main() {
  vPosition = toScene(position);
  vNormal = sceneNormal();
#ifdef VERTEX_COLORS
  vColor = color;
#endif
  placeVertex();
}
