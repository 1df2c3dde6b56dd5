// Draws tiles of a shadow map. Each holds the depth of whatever one point of one light sees first.
uniform vec3 uOffsets[TILES]; // of the points whose tiles this draw fills
uniform vec2 uBlockSize;      // those tiles, across and up
uniform int uFace;

out vec3 vInTile; // x, y and w in the tile's own clip space

void main() {
  int tile = gl_InstanceID % TILES, across = int(uBlockSize.x);
  vec3 d = throughFace(uFace, seenBy(0, uOffsets[tile], toWorld(position)));
  vec4 clip = shadowClip(0, windowShift(0, uOffsets[tile]), d);
  // A corner level with the light may get a w of -0, at which SwiftShader culls the wrong side of its triangles.
  if (clip.w == 0.0) clip.w = 0.0;
  vec2 shift = 2.0 * vec2(tile % across, tile / across) + 1.0 - uBlockSize;
  gl_Position = vec4((clip.xy + shift * clip.w) / uBlockSize, 2.0 * clip.z - clip.w, clip.w);
  vInTile = clip.xyw;
  handOnCoordinates(position);
}
