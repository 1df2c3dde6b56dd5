// Only depth is drawn. A cut-out's holes let the light through.
in vec3 vInTile;

void main() {
  coverage();
#if TILES > 1
  // The rasteriser clips to the whole block.
  if (max(abs(vInTile.x), abs(vInTile.y)) > vInTile.z) discard;
#endif
}
