// Turning a point into a light's axes is linear, so the vertices can do it for every pixel between them.
out vec3 vAlongAxes[CASTERS];

void handOnAxes(vec3 p) {
  for (int i = 0; i < CASTERS; i++) vAlongAxes[i] = alongAxes(i, p);
}
