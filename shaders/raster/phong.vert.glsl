// Phong (1975): interpolate the normal instead of the colour.
out vec3 vPosition;
out vec3 vNormal;

#ifdef VERTEX_COLORS
out vec3 vColor;
#else
vec3 vColor;
#endif

void main() {
  vPosition = toShading(position);
  vNormal = worldNormal();
  vColor = color;
#ifdef CASTERS
  handOnAxes(vPosition);
#endif
  placeVertex();
}
