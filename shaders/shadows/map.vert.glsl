// Draws one tile of a shadow map: the depth of whatever one point of one light sees first.
in vec3 position;

uniform mat4 uModel;
uniform vec3 uOffset;
uniform int uFace;

void main() {
  vec3 p = (uModel * vec4(position, 1.0)).xyz;
  gl_Position = shadowClip(0, uOffset, throughFace(uFace, seenBy(0, uOffset, p)));
  gl_Position.z = 2.0 * gl_Position.z - gl_Position.w;
}
