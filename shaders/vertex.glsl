// From a mesh's own space to the world and the screen.
in vec3 position;
in vec3 normal;

uniform mat4 uModel;
uniform mat3 uNormalMatrix; // the inverse transpose, which keeps normals square to a stretched surface
uniform mat4 uViewProjection;
uniform float uSide; // -1 while back faces are drawn, which are lit with the normal reversed

#ifdef VERTEX_COLORS
in vec3 color;
#else
const vec3 color = vec3(1.0);
#endif

#ifdef TEXTURED
in vec2 uv;
out vec2 vUv;
#endif

#ifdef MAP_VOLUME
uniform vec4 uBlock; // from the mesh's space into the unit cube that the volume fills
out vec3 vBlock;
#endif

vec3 toWorld(vec3 point) {
  return (uModel * vec4(point, 1.0)).xyz;
}

vec3 worldNormal() {
  return uSide * (uNormalMatrix * normal);
}

void placeVertex() {
#ifdef TEXTURED
  vUv = uv;
#endif
#ifdef MAP_VOLUME
  vBlock = position * uBlock.w + uBlock.xyz;
#endif
  gl_Position = uViewProjection * vec4(toWorld(position), 1.0);
}
