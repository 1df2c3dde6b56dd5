// Phong (1975): evaluate the equation at each pixel. Interpolation shortens the normal, so it is normalised here.
void main() {
#ifdef CASTERS
  findFacet(vPosition);
#endif
  Shade pixel = shade(vPosition, bendNormal(vPosition, normalize(vNormal)), vColor);
  writePixel(pixel.base, pixel.specular);
}
