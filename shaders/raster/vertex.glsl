// From a mesh's own space to the world and the screen.
in vec3 position;
in vec3 normal;

uniform mat3 uAxes; // a rotation R times a scale S
uniform vec3 uPosition;
uniform vec3 uNormalScale; // 1 / S^2, negated for back faces, which are lit with the normal reversed
uniform mat4 uViewProjection;

#ifdef VERTEX_COLORS
in vec3 color;
#else
const vec3 color = vec3(1.0);
#endif

vec3 toWorld(vec3 point) {
  return uAxes * point + uPosition;
}

// Normals stay square to a stretched surface under the inverse transpose, which for R S is R S / S^2.
vec3 worldNormal() {
  return uAxes * (uNormalScale * normal);
}

// In textures/coordinates.glsl, or no-maps.glsl.
void handOnCoordinates(vec3 point);

void placeVertex() {
  handOnCoordinates(position);
  gl_Position = uViewProjection * vec4(toWorld(position), 1.0);
}
