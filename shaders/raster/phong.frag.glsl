// Phong (1975): evaluate the equation at each pixel. Interpolation shortens the normal, so it is normalised here.
void main() {
  vec3 base, specular;
  readMaterial(vColor);
  shade(vPosition, bendNormal(vPosition, normalize(vNormal)), base, specular);
  writePixel(base, specular);
}
