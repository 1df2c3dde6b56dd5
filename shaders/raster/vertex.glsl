// From a mesh's own space to the world and the screen.
layout(location = 0) in vec3 position;
in vec3 normal;

// Each object's model matrix: a rotation R times a scale S, and then its position. The last row holds 1 / S^2.
layout(location = 1) in mat4 placement;

uniform float uFacing; // -1 for back faces, which are lit with the normal reversed
uniform vec3 uAnchor;  // where the equation counts points from: under perspective, the eye
uniform mat4 uViewProjection;

#ifdef VERTEX_COLORS
in vec3 color;
#else
const vec3 color = vec3(1.0);
#endif

vec3 toWorld(vec3 point) {
  return mat3(placement) * point + placement[3].xyz;
}

vec3 toShading(vec3 point) {
  return toWorld(point) - uAnchor;
}

// Normals stay square to a stretched surface under the inverse transpose, which for R S is R S / S^2.
vec3 worldNormal() {
  return mat3(placement) * (vec3(placement[0].w, placement[1].w, placement[2].w) * uFacing * normal);
}

// In textures/coordinates.glsl, or no-maps.glsl.
void handOnCoordinates(vec3 point);

void placeVertex() {
  handOnCoordinates(position);
  gl_Position = uViewProjection * vec4(toWorld(position), 1.0);
}
