// A shadow's edge falls between vertices, so V is found at each pixel even under flat and Gouraud shading. The vertex
// hands on what each casting light would give, and what is left without them.
out vec3 vPosition;
out vec3 vBaseInShadow;
out vec3 vSpecularInShadow;
out vec4 vCast[CASTERS]; // what multiplies k_d L_d | what multiplies k_s L_s

vec4 shares[CASTERS];

void addCaster(int light, int k, Incidence incidence, inout Point point) {
  Reflectance reflected = reflectance(point.n, incidence.l, point.v, point.shininess);
  vec4 share = incidence.strength * vec4(color * reflected.diffuse, reflected.specular);
  shares[light] = (k > 0 ? shares[light] : vec4(0.0)) + (dot(point.n, incidence.l) > 0.0 ? share : vec4(0.0));
}

Shade withCasters(Shade total) {
  vPosition = toScene(position);
  vBaseInShadow = total.base;
  vSpecularInShadow = total.specular;
  for (int light = 0; light < CASTERS; light++) {
    vCast[light] = shares[light];
    total.base += uDiffuse * lightRow(light, 1) * shares[light].rgb;
    total.specular += uSpecular * lightRow(light, 2) * shares[light].a;
  }
  return total;
}
