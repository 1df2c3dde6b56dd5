// Takes the place of tiles.glsl where every light looks through one window, and so has one whole layer.
float tilesAcross(int light) {
  return 1.0;
}

int faceSeeing(int light, vec3 d) {
  return 0;
}

vec3 amongLayers(int light, int face, int k, vec2 place) {
  return vec3(place, light);
}
