// An area light is the average of point lights spread over its rectangle. They form a lattice in which no two share a
// row or a column, so a penumbra has 64 steps where a grid would give 8.
const int AREA_POINTS = 64;

// From the centre to a place on the rectangle, which runs from 0 to 1 along each side.
vec3 areaOffset(int light, vec2 place) {
  return (place.s - 0.5) * lightRow(light, 4) + (place.t - 0.5) * lightRow(light, 5);
}

vec3 areaOffset(int light, int point) {
  return areaOffset(light, (vec2(point, (27 * point + 13) & 63) + 0.5) / 64.0);
}

Incidence areaLight(int light, int point, vec3 p) {
  Incidence incidence = shineFrom(lightRow(light, 0) + areaOffset(light, point), light, p);
  incidence.strength /= float(AREA_POINTS);
  return incidence;
}
