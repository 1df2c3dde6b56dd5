in vec3 vPosition;
in vec3 vBaseInShadow;
in vec3 vSpecularInShadow;
in vec4 vCast[CASTERS];
in vec3 vHighlights;

// V for the whole of a light.
float shareSeen(int i, vec3 facet) {
#ifdef AREA_SHADOWS
  if (uTiling[i].z > 1.0) return areaVisibility(i, vPosition, facet);
#endif
  return visibility(i, alongAxes(i, vPosition), alongAxes(i, facet));
}

// base and specular come clamped at the vertices. Out of shadow they are the smaller, so the pixel is as it was.
void applyShadows(inout vec3 base, inout vec3 specular) {
  vec3 facet = facetAt(vPosition), seenBase = vBaseInShadow, seenSpecular = vSpecularInShadow;
  for (int i = 0; i < CASTERS; i++) addShare(i, shareSeen(i, facet) * vCast[i], vHighlights, seenBase, seenSpecular);
  base = min(base, seenBase);
  specular = min(specular, seenSpecular);
}
