// Where no light has colours of its own for the two terms.
void lightColors(int i, out vec3 Ld, out vec3 Ls) {
  Ld = Ls = lightDiffuse(i);
}
