// How each kind of light arrives at a point p. A light is these rows:
//   0  position, or l for a directional light
//   1  diffuse
//   2  specular
//   3  constant, linear, quadratic
//   4  a spot's direction; an area light's width, as a vector
//   5  a spot's exponent, cosine of the cutoff, and 1 / width of its rim in cosines; an area light's height
//   6  1 if it casts shadows
// In software WebGL, reading a row costs as much as the arithmetic, so rows that a scene does not need are not read.
struct Incidence {
  vec3 l;
  float strength; // A times S
};

Incidence directionalLight(int light, vec3 p) {
  return Incidence(lightRow(light, 0), 1.0);
}

Incidence shineFrom(vec3 source, int light, vec3 p) {
  vec3 offset = source - p;
  // The floors keep a light that touches the surface finite.
  float squared = max(dot(offset, offset), 1e-30);
  float inverse = inversesqrt(squared);
#ifdef FADING_LIGHTS
  float falloff = dot(lightRow(light, 3), vec3(1.0, squared * inverse, squared));
  return Incidence(offset * inverse, 1.0 / max(falloff, 1e-20));
#else
  return Incidence(offset * inverse, 1.0);
#endif
}

Incidence pointLight(int light, vec3 p) {
  return shineFrom(lightRow(light, 0), light, p);
}

Incidence spotLight(int light, vec3 p) {
  Incidence incidence = pointLight(light, p);
  vec3 cone = lightRow(light, 5);
  float cosine = dot(-incidence.l, lightRow(light, 4));
  incidence.strength *= lobe(cosine, cone.x) * smoothstep(0.0, 1.0, (cosine - cone.y) * cone.z);
  return incidence;
}
