// An area light is the average of point lights spread over its rectangle. They form a lattice in which no two share a
// row or a column, so a penumbra has 64 steps where a grid would give 8.
const int AREA_POINTS = 64;

// From the centre to a place on the rectangle, which runs from 0 to 1 along each side.
vec3 areaOffset(int i, vec2 place) {
  return (place.s - 0.5) * areaWidth(i) + (place.t - 0.5) * areaHeight(i);
}

// From the centre to point k.
vec3 areaOffset(int i, int k) {
  return areaOffset(i, (vec2(k, (27 * k + 13) & 63) + 0.5) / 64.0);
}

float areaLight(int i, int k, vec3 p, out vec3 l) {
  return shineFrom(lightPosition(i) + areaOffset(i, k), i, p, l) / float(AREA_POINTS);
}
