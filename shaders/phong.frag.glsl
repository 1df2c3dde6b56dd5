// Phong (1975): evaluate the equation at each pixel. Interpolation shortens the normal, so it is normalised here.
void main() {
  Shade pixel = shade(vPosition, bendNormal(vPosition, normalize(vNormal)), vColor);
  writePixel(pixel.base, pixel.specular);
}
