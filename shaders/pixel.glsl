uniform float uOpacity;

out vec4 fragColor;

// The canvas and the blending both take colour multiplied by alpha.
void writePixel(vec3 base, vec3 specular) {
#ifdef TEXTURED
  vec3 color = applyMaps(base, specular);
#else
  vec3 color = base + specular;
#endif
  fragColor = vec4(toDisplay(color), 1.0);
#ifdef TRANSLUCENT
  fragColor *= uOpacity;
#endif
}
