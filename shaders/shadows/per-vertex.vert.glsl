// A shadow's edge falls between vertices, so V is found at each pixel even under flat and Gouraud shading. The vertex
// hands on what each casting light would give, and what is left without them.
out vec3 vPosition;
out vec3 vBaseInShadow;
out vec3 vSpecularInShadow;
// WebGL2 promises room for only 15 vectors, so the lights share one hue for their highlights.
out vec4 vCast[CASTERS]; // what multiplies L_d | how much of the hue multiplies L_s
out vec3 vHighlights;    // the sum of what multiplies each L_s

// WebGL starts these at zero.
vec4 shares[CASTERS];
vec3 highlights;

// Like addLight, for a light that casts shadows.
void addCaster(int i, float strength, vec3 n, vec3 l, vec3 v) {
  if (dot(n, l) > 0.0) {
    vec3 highlight = strength * specularReflection(n, l, v);
    shares[i] += vec4(strength * diffuseReflection(n, l, v), sumOf(highlight));
    highlights += highlight;
  }
}

// Given the light without the casters, adds theirs.
void handOnCasters(inout vec3 base, inout vec3 specular) {
  vPosition = toShading(position);
  vBaseInShadow = base;
  vSpecularInShadow = specular;
  vHighlights = highlights;
  for (int i = 0; i < CASTERS; i++) {
    vCast[i] = shares[i];
    addShare(i, shares[i], highlights, base, specular);
  }
}
