// Lambert (1760): a matte surface looks equally bright from every side.
Reflectance reflectance(vec3 n, vec3 l, vec3 v, float shininess) {
  return Reflectance(vec3(dot(n, l)), 0.0);
}
