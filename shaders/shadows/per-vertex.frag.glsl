in vec3 vPosition;
in vec3 vBaseInShadow;
in vec3 vSpecularInShadow;
in vec4 vCast[CASTERS];
in vec3 vHighlights;

// V for the whole of a light.
float shareSeen(int i) {
#ifdef AREA_SHADOWS
  if (casterRow(i, 5).z > 1.0) return areaVisibility(i, vPosition);
#endif
  return visibility(i, vPosition);
}

// base and specular come clamped at the vertices. Out of shadow they are the smaller, so the pixel is as it was.
void applyShadows(inout vec3 base, inout vec3 specular) {
  findFacet(vPosition);
  vec3 seenBase = vBaseInShadow, seenSpecular = vSpecularInShadow;
  for (int i = 0; i < CASTERS; i++) addShare(i, shareSeen(i) * vCast[i], vHighlights, seenBase, seenSpecular);
  base = min(base, seenBase);
  specular = min(specular, seenSpecular);
}
