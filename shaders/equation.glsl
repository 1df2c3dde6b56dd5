// I = k_e + k_a L_a + sum of A S V [ k_d L_d (n.l) + k_s L_s f ], in world space.
uniform vec3 uEmission;
uniform vec3 uAmbient; // k_a times all the ambient light
uniform vec3 uDiffuse;
uniform vec3 uSpecular;
uniform float uShininess;
uniform vec4 uEye; // a point (w = 1), or under an orthographic camera a direction (w = 0)

// Kept in two parts because a texture multiplies only the first.
struct Shade {
  vec3 base; // emission + ambient + diffuse
  vec3 specular;
};

void addLight(int light, Incidence incidence, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular) {
  // A light behind the surface gives nothing, not even a highlight.
  float strength = dot(n, incidence.l) > 0.0 ? incidence.strength : 0.0;
  Reflectance reflected = reflectance(n, incidence.l, v, uShininess);
  diffuse += lightRow(light, 1).rgb * (strength * reflected.diffuse);
  specular += lightRow(light, 2).rgb * (strength * reflected.specular);
}

#ifdef CASTERS
// In shadows/: like addLight, for a light that casts shadows. `point` counts the points of an area light.
void addCaster(int light, int point, Incidence incidence, vec3 p, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular);
#endif

// n is a unit vector, and tint is the vertex colour.
Shade shade(vec3 p, vec3 n, vec3 tint) {
  vec3 v = normalize(uEye.xyz - uEye.w * p);
  vec3 diffuse = vec3(0.0);
  vec3 specular = vec3(0.0);
  ADD_EACH_LIGHT
  return Shade(uEmission + tint * (uAmbient + uDiffuse * diffuse), uSpecular * specular);
}
