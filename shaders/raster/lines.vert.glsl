// WebGL draws lines one device pixel wide, so each line here is a thin quad. It starts at a point of the mesh, and ends
// at another, or a fixed way along a normal.
in vec2 corner; // x: 0 at the start and 1 at the end; y: -1 or 1 across
in vec3 start;
in vec3 end;

uniform mat3 uAxes; // these three are the placement of vertex.glsl
uniform vec3 uPosition;
uniform vec3 uNormalScale;
uniform mat4 uViewProjection;
uniform vec4 uEye; // a point, with w = 1; under an orthographic camera a direction, with w = 0
uniform float uNormalLength; // 0 when `end` is a point
uniform float uLift;         // towards the eye, to clear the surface the line lies on
uniform vec2 uHalfWidth;     // in clip units

vec4 toClip(vec3 p) {
  vec4 clip = uViewProjection * vec4(p + uLift * normalize(uEye.xyz - uEye.w * p), 1.0);
  // The clipping planes hug the surfaces, and lines reach a little past them.
  if (clip.w > 0.0) clip.z = clamp(clip.z, -0.9999 * clip.w, 0.9999 * clip.w);
  return clip;
}

void main() {
  vec3 from = uAxes * start + uPosition;
  vec3 normal = uAxes * (uNormalScale * end);
  vec3 to = uNormalLength > 0.0 ? from + uNormalLength * normalize(normal) : uAxes * end + uPosition;
  vec4 a = toClip(from), b = toClip(to);
  // Cross-multiplied, the direction on screen holds even when one end is behind the eye.
  vec2 along = (b.xy * a.w - a.xy * b.w) / uHalfWidth;
  vec2 across = vec2(-along.y, along.x) / max(length(along), 1e-30);
  gl_Position = mix(a, b, corner.x);
  gl_Position.xy += corner.y * across * uHalfWidth * gl_Position.w;
}
