// I = k_e + k_a L_a + sum over the lights of A S V [ k_d L_d (n.l) + k_s L_s f ]
//
// The reflection model gives k_d (n.l) and k_s f. All of n, l and v are unit vectors.

// Adds light i's share. Its `strength` at this point is A S V.
void addLight(int i, float strength, vec3 n, vec3 l, vec3 v, inout vec3 diffuse, inout vec3 specular) {
  vec3 Ld, Ls;
  lightColors(i, Ld, Ls);
  // A light behind the surface gives nothing, not even a highlight.
  if (dot(n, l) > 0.0) {
    diffuse += strength * Ld * diffuseReflection(n, l, v);
    specular += strength * Ls * specularReflection(n, l, v);
  }
}

// The sum: one call of addLight for each of the scene's lights. It is written out when a shader is assembled.
void addEveryLight(vec3 p, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular);

// I at the point p, in two parts, because a texture multiplies only the first.
void shade(vec3 p, vec3 n, out vec3 base, out vec3 specular) {
  base = ke + ka * La;
  specular = vec3(0.0);
  addEveryLight(p, n, toEye(p), base, specular);
}
