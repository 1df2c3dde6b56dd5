// V for an area light. Each of its points has a map, and 64 shadows would show as steps. So each point looks from four
// places round itself. Moving the light moves a shadow the other way, by more the nearer the blocker is to the light,
// so its map can answer for all four once the blocker's distance is known (after Fernando 2005).
uniform highp sampler2DArray uShadowDepths;

float blocked; // how many of the light's points are hidden from this pixel
float leverage; // how far the shadow moves here for each unit that the light moves

vec3 facet;

// Where p lies in the map of the point k.
vec4 placeInAreaMap(int light, int k, vec3 p) {
  vec3 offset = areaOffset(light, k);
  vec3 d = lift(light, seenBy(light, offset, p), alongAxes(light, facet), 1.5);
  return placeInMap(light, k, windowShift(light, offset), d);
}

void findBlockers(int light, vec3 p, vec3 facetAtP) {
  facet = facetAtP;
  float infinity = uDepth[light].x; // the depth that a point infinitely far would have
  blocked = leverage = 0.0;
  for (int k = 0; k < AREA_POINTS; k++) {
    vec4 place = placeInAreaMap(light, k, p);
    float nearest = textureLod(uShadowDepths, place.xyz, 0.0).r;
    if (nearest < place.w) {
      blocked++;
      leverage += (place.w - nearest) / (infinity - place.w);
    }
  }
  leverage /= max(blocked, 1.0);
}

// For point k, after findBlockers.
float visibility(int light, int k, vec3 p) {
  if (blocked == 0.0 || blocked == float(AREA_POINTS)) return float(blocked == 0.0);
  vec3 l = lightPosition(light) + areaOffset(light, k) - p;
  // The four form a turned square, so that no two of the 256 share a row or a column.
  vec2 aside = vec2(2.625, 0.875) / 64.0;
  float seen = 0.0;
  for (int corner = 0; corner < 4; corner++, aside = vec2(-aside.t, aside.s)) {
    vec3 shift = leverage * areaOffset(light, 0.5 + aside);
    // Lifted back onto the surface, if that took it below.
    shift -= l * min(dot(shift, facet), 0.0) / max(dot(l, facet), 0.1 * length(l));
    // Direct3D unrolls a loop round a lookup that finds its own derivatives, as compare does.
    seen += 0.25 * textureGrad(uShadowMaps, placeInAreaMap(light, k, p + shift), vec2(0.0), vec2(0.0));
  }
  return seen;
}

// For the whole light.
float areaVisibility(int light, vec3 p, vec3 facetAtP) {
  findBlockers(light, p, facetAtP);
  float seen = 0.0;
  for (int k = 0; k < AREA_POINTS; k++) seen += visibility(light, k, p);
  return seen / float(AREA_POINTS);
}

#define AREA_SHADOWS
