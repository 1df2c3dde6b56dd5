void addCaster(int light, int k, Incidence incidence, inout Point point) {
  incidence.strength *= visibility(light, k, point.p);
  addLight(light, incidence, point);
}
