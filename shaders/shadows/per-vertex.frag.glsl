in vec3 vPosition;
in vec3 vBaseInShadow;
in vec3 vSpecularInShadow;
in vec4 vCast[CASTERS];

uniform vec3 uDiffuse;
uniform vec3 uSpecular;

float shareSeen(int light) {
#ifdef AREA_LIGHTS
  if (casterRow(light, 5).z > 1.0) {
    float seen = 0.0;
    for (int point = 0; point < AREA_POINTS; point++) seen += visibility(light, point, vPosition);
    return seen / float(AREA_POINTS);
  }
#endif
  return visibility(light, -1, vPosition);
}

// base and specular come clamped at the vertices. Out of shadow they are the smaller, so the pixel is as it was.
void applyShadows(inout vec3 base, inout vec3 specular) {
  findFacet(vPosition);
  vec3 seenBase = vBaseInShadow, seenSpecular = vSpecularInShadow;
  for (int light = 0; light < CASTERS; light++) {
    vec4 share = shareSeen(light) * vCast[light];
    seenBase += uDiffuse * lightRow(light, 1) * share.rgb;
    seenSpecular += uSpecular * lightRow(light, 2) * share.a;
  }
  base = min(base, seenBase);
  specular = min(specular, seenSpecular);
}
