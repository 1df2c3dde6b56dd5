#ifdef TRANSLUCENT
uniform float uOpacity;
#else
const float uOpacity = 1.0;
#endif

out vec4 fragColor;

// The canvas and the blending both take colour multiplied by alpha.
void writePixel(vec3 base, vec3 specular) {
  fragColor = vec4(toDisplay(applyMaps(base, specular)), 1.0);
  fragColor *= uOpacity * coverage();
}
