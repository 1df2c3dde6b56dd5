// A ray to a light meets a surface where the light would see it, so it comes from the other side.
bool isThere(int triangle, vec2 weights, bool back, bool toLight) {
  int material = materialOf(triangle, back && !toLight);
  vec4 alpha = materialRow(material, 4);
  bool isOneSided = alpha.x > 0.0;
  if (isOneSided && back != toLight) return false;
  float cutoff = toLight ? alpha.z : alpha.y;
  if (cutoff == 0.0) return true;
  vec3 p = triangleRow(triangle, 0).xyz + mat2x3(triangleRow(triangle, 1).xyz, triangleRow(triangle, 2).xyz) * weights;
  return mapTexel(material, p, cornerUvs(triangle) * vec3(1.0 - weights.x - weights.y, weights)).a >= cutoff;
}
