// What phong.vert.glsl hands to each pixel.
in vec3 vPosition;
in vec3 vNormal;

#ifdef VERTEX_COLORS
in vec3 vColor;
#else
const vec3 vColor = vec3(1.0);
#endif
