void lightColors(int i, out vec3 Ld, out vec3 Ls) {
  Ld = lightDiffuse(i);
  Ls = lightSpecular(i);
}
