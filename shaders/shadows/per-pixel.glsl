void addCaster(int light, int point, Incidence incidence, vec3 p, vec3 n, vec3 v, inout vec3 diffuse, inout vec3 specular) {
  incidence.strength *= visibility(light, point, p);
  addLight(light, incidence, n, v, diffuse, specular);
}
