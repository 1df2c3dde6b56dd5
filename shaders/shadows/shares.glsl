// How both stages read what per-vertex.vert.glsl works out for a casting light.
float sumOf(vec3 color) {
  return color.r + color.g + color.b;
}

void addShare(int i, vec4 share, vec3 highlights, inout vec3 base, inout vec3 specular) {
  vec3 Ld, Ls;
  lightColors(i, Ld, Ls);
  vec3 hue = abs(sumOf(highlights)) > 1e-30 ? highlights / sumOf(highlights) : vec3(0.0);
  base += Ld * share.rgb;
  specular += Ls * share.a * hue;
}
