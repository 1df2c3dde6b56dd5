// Phong (1975): evaluate the equation at each pixel. Interpolation shortens the normal, so it is normalised here.
in vec3 vPosition;
in vec3 vNormal;

#ifdef VERTEX_COLORS
in vec3 vColor;
#else
const vec3 vColor = vec3(1.0);
#endif

void main() {
  Shade pixel = shade(vPosition, normalize(vNormal), vColor);
  writePixel(pixel.base, pixel.specular);
}
