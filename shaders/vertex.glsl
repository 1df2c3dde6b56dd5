// From a mesh's own space to the scene and the screen. The scene is in world space, or under EYE_SPACE in the eye's.
in vec3 position;
in vec3 normal;

uniform mat3 uAxes; // a rotation R times a scale S
uniform vec3 uPosition;
uniform vec3 uNormalScale; // 1 / S^2, negated for back faces, which are lit with the normal reversed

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

vec3 toScene(vec3 point) {
  return uAxes * point + uPosition;
}

// Normals stay square to a stretched surface under the inverse transpose, which for R S is R S / S^2.
vec3 sceneNormal() {
  return uAxes * (uNormalScale * normal);
}

#ifdef EYE_SPACE
uniform vec4 uLens; // the four entries of the perspective matrix that vary

vec4 toClip(vec3 p) {
  return vec4(uLens.xy * p.xy, uLens.w - uLens.z * p.z, -p.z);
}
#else
uniform mat4 uViewProjection;

vec4 toClip(vec3 p) {
  return uViewProjection * vec4(p, 1.0);
}
#endif

void placeVertex() {
#ifdef TEXTURED
  vUv = uv;
#endif
#ifdef MAP_VOLUME
  vBlock = position * uBlock.w + uBlock.xyz;
#endif
  gl_Position = toClip(toScene(position));
}
