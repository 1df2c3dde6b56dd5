in vec3 vAlongAxes[CASTERS];

vec3 facetAlongAxes;

// A light's right, up and forward are left-handed, which reverses a cross product.
void findFacet(int light) {
  facetAlongAxes = -facetAt(vAlongAxes[light]);
}

// After findFacet.
float visibility(int light) {
  return visibility(light, vAlongAxes[light], facetAlongAxes);
}
