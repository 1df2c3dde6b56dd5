out vec4 fragColor;

void writePixel(vec3 base, vec3 specular) {
  fragColor = vec4(base + specular, 1.0);
}
