// How each kind of light arrives at a point p, in world space. A light is these rows:
//   0  position, or l for a directional light | spot exponent
//   1  diffuse                                | cosine of the cutoff
//   2  specular                               | 1 / width of the soft rim, in cosines
//   3  constant, linear, quadratic            | 1 if it casts shadows
//   4  direction, or an area light's width as a vector
//   5  an area light's height as a vector
struct Incidence {
  vec3 l;
  float strength; // A times S
};

Incidence directionalLight(int light, vec3 p) {
  return Incidence(lightRow(light, 0).xyz, 1.0);
}

Incidence shineFrom(vec3 source, int light, vec3 p) {
  vec3 offset = source - p;
  // The floors keep a light that touches the surface finite.
  float squared = max(dot(offset, offset), 1e-30);
  float inverse = inversesqrt(squared);
  float falloff = dot(lightRow(light, 3).xyz, vec3(1.0, squared * inverse, squared));
  return Incidence(offset * inverse, 1.0 / max(falloff, 1e-20));
}

Incidence pointLight(int light, vec3 p) {
  return shineFrom(lightRow(light, 0).xyz, light, p);
}

Incidence spotLight(int light, vec3 p) {
  Incidence incidence = pointLight(light, p);
  float cosine = dot(-incidence.l, lightRow(light, 4).xyz);
  float rim = smoothstep(0.0, 1.0, (cosine - lightRow(light, 1).w) * lightRow(light, 2).w);
  incidence.strength *= rim * lobe(cosine, lightRow(light, 0).w);
  return incidence;
}
