// I = k_e + k_a L_a + sum of A S V [ k_d L_d (n.l) + k_s L_s f ].
uniform vec3 uEmission;
uniform vec3 uAmbient; // k_a times all the ambient light
uniform vec3 uGlow;    // the sum of those two
uniform vec3 uDiffuse;
uniform vec3 uSpecular;
uniform float uShininess;
uniform vec3 uEye; // a point, or under an orthographic camera a direction

// Kept in two parts because a texture multiplies only the first.
struct Shade {
  vec3 base; // emission + ambient + diffuse
  vec3 specular;
};

// A surface point, with unit vectors n and v, and the light it has gathered so far.
struct Point {
  vec3 p, n, v;
  float shininess;
  vec3 diffuse, specular;
};

void addLight(int light, Incidence incidence, inout Point point) {
  // A light behind the surface gives nothing, not even a highlight.
  float strength = dot(point.n, incidence.l) > 0.0 ? incidence.strength : 0.0;
  Reflectance reflected = reflectance(point.n, incidence.l, point.v, point.shininess);
#if defined(SOLE_LIGHT)
  // uDiffuse and uSpecular already hold the products k_d L_d and k_s L_s.
  vec3 diffuse = vec3(1.0), specular = diffuse;
#elif defined(TWO_COLOR_LIGHTS)
  vec3 diffuse = lightRow(light, 1), specular = lightRow(light, 2);
#else
  vec3 diffuse = lightRow(light, 1), specular = diffuse;
#endif
  point.diffuse += diffuse * (strength * reflected.diffuse);
  point.specular += specular * (strength * reflected.specular);
}

#ifdef CASTERS
// In shadows/: like addLight, for a light that casts shadows. `k` counts the points of an area light.
void addCaster(int light, int k, Incidence incidence, inout Point point);
#endif

// n is a unit vector, and tint is the vertex colour.
Shade shade(vec3 p, vec3 n, vec3 tint) {
#if defined(ORTHOGRAPHIC)
  vec3 v = uEye;
#elif defined(EYE_SPACE)
  vec3 v = -normalize(p);
#else
  vec3 v = normalize(uEye - p);
#endif
  Point point = Point(p, n, v, uShininess, vec3(0.0), vec3(0.0));
  ADD_EACH_LIGHT
#ifdef VERTEX_COLORS
  return Shade(uEmission + tint * (uAmbient + uDiffuse * point.diffuse), uSpecular * point.specular);
#else
  return Shade(uGlow + uDiffuse * point.diffuse, uSpecular * point.specular);
#endif
}
