// Draws one tile of a shadow map: the depth of whatever one point of one light sees first.
uniform vec3 uOffset;
uniform int uFace;

void main() {
  handOnCoordinates(position);
  gl_Position = shadowClip(0, uOffset, throughFace(uFace, seenBy(0, uOffset, toWorld(position))));
  gl_Position.z = 2.0 * gl_Position.z - gl_Position.w;
}
