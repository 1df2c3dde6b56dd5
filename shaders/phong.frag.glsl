// Phong (1975): evaluate the equation at each pixel. Interpolation shortens the normal, so it is normalised here.
void main() {
#ifdef CASTERS
  findFacet(vPosition);
#endif
  vec3 n = normalize(vNormal);
#ifdef NORMAL_MAP
  n = bendNormal(vPosition, n);
#endif
  Shade pixel = shade(vPosition, n, vColor);
  writePixel(pixel.base, pixel.specular);
}
