// A shadow's edge falls between vertices, so V is found at each pixel even under flat and Gouraud shading. The vertex
// hands on what each casting light would give, and what is left without them.
out vec3 vPosition;
out vec3 vBaseInShadow;
out vec3 vSpecularInShadow;
out vec4 vCast[CASTERS]; // what multiplies k_d L_d | what multiplies k_s L_s

vec4 shares[CASTERS];

void addCaster(int light, int point, Incidence incidence, vec3 p, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular) {
  Reflectance reflected = reflectance(n, incidence.l, v, uShininess);
  vec4 share = dot(n, incidence.l) > 0.0 ? incidence.strength * vec4(color * reflected.diffuse, reflected.specular) : vec4(0.0);
  shares[light] = point > 0 ? shares[light] + share : share;
}

Shade withCasters(Shade total) {
  vPosition = toWorld(position);
  vBaseInShadow = total.base;
  vSpecularInShadow = total.specular;
  for (int light = 0; light < CASTERS; light++) {
    vCast[light] = shares[light];
    total.base += uDiffuse * lightRow(light, 1).rgb * shares[light].rgb;
    total.specular += uSpecular * lightRow(light, 2).rgb * shares[light].a;
  }
  return total;
}
