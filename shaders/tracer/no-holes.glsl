// Where every surface has two sides and none is cut out.
bool isThere(int triangle, vec2 weights, bool back, bool toLight) {
  return true;
}
