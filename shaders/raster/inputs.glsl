// What the equation needs besides the lights, when triangles are drawn.
uniform vec3 uKe, uKa, uKd, uKs;
uniform float uShininess;
uniform vec3 La; // the scene's ambient light, and every light's

// A vertex's colour multiplies k_a and k_d.
void readMaterial(vec3 tint) {
  ke = uKe;
  ka = uKa * tint;
  kd = uKd * tint;
  ks = uKs;
  shininess = uShininess;
}
