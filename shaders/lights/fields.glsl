// What each of a light's rows holds. They are rows and not a struct, whose members Adreno phones keep at 16 bits.
vec3 lightPosition(int i) { return lightRow(i, 0); }
vec3 lightDiffuse(int i) { return lightRow(i, 1); }
vec3 lightSpecular(int i) { return lightRow(i, 2); }
vec3 lightFalloff(int i) { return lightRow(i, 3); } // constant, linear, quadratic
vec3 lightDirection(int i) { return lightRow(i, 4); } // the way the light travels
vec3 areaWidth(int i) { return lightRow(i, 4); }
vec3 areaHeight(int i) { return lightRow(i, 5); }
bool lightCastsShadow(int i) { return lightRow(i, 6).x > 0.0; }

// The soft rim's width is a difference of cosines.
void spotCone(int i, out float exponent, out float cosCutoff, out float rim) {
  vec3 row = lightRow(i, 5);
  exponent = row.x;
  cosCutoff = row.y;
  rim = row.z;
}
