// Where the maps lie, if some light has many points or may look all round: a tile for each point and face.
uniform vec4 uTiling[CASTERS]; // first layer | tiles along a layer's side | points | 1 if it looks through six faces

float tilesAcross(int light) {
  return uTiling[light].y;
}

// The face that sees d, as throughFace counts them.
int faceSeeing(int light, vec3 d) {
  if (uTiling[light].w == 0.0) return 0;
  vec3 size = abs(d);
  return size.z >= max(size.x, size.y) ? int(d.z < 0.0) : size.x >= size.y ? 2 + int(d.x < 0.0) : 4 + int(d.y < 0.0);
}

// From a place in one tile to u, v and the layer. Tiles fill a layer row by row, and then the next layer.
vec3 amongLayers(int light, int face, int k, vec2 place) {
  vec4 tiling = uTiling[light];
  float side = tiling.y, tile = float(face) * tiling.z + float(k);
  float row = floor(tile / side), layer = floor(row / side);
  return vec3((vec2(tile - side * row, row - side * layer) + place) / side, tiling.x + layer);
}
