// What a ray finds where it meets a triangle, besides the coefficients in material.glsl. These are no struct, whose
// members Adreno phones keep at 16 bits.
uniform float uClearance; // enough to step off a surface despite rounding

int material;
vec3 point, normal;
vec3 facet;  // the triangle's own normal, on the side the ray came from
vec3 lifted; // where rays towards lights start
float opacity, reflectivity;
float glossExponent; // of the lobe round the mirror direction; below 0 where there is none
vec3 diffuseTint, specularTint; // what textures multiply each term by
bool receivesShadow, isLamp;

void applyMaps(int triangle, vec2 weights, mat2x3 edges);

// Sets the reflection model's own parameters, and its tangents. It is written out when the shader is assembled.
void readParameters(vec3 smoothNormal);

void findSurface(int t, vec2 weights, vec3 direction) {
  vec3 w = vec3(1.0 - weights.x - weights.y, weights);
  mat2x3 edges = mat2x3(triangleRow(t, 1).xyz, triangleRow(t, 2).xyz);
  vec3 along = edges * weights;
  facet = normalize(cross(normalize(edges[0]), normalize(edges[1])));
  bool back = dot(facet, direction) > 0.0;
  float side = back ? -1.0 : 1.0;
  mat3 normals = side * mat3(triangleRow(t, 3).xyz, triangleRow(t, 4).xyz, triangleRow(t, 5).xyz);
  mat3 colors = mat3(triangleRow(t, 6).rgb, triangleRow(t, 7).rgb, triangleRow(t, 8).rgb);

  material = materialOf(t, back);
  point = triangleRow(t, 0).xyz + along;
  facet *= side;
  normal = normalize(normals * w);
  // Flat triangles would shadow the smooth surface they stand for, in steps. Hanika's remedy (2021) lifts the point
  // towards that surface.
  mat3 units = mat3(normalize(normals[0]), normalize(normals[1]), normalize(normals[2]));
  vec3 depths = vec3(dot(-along, units[0]), dot(edges[0] - along, units[1]), dot(edges[1] - along, units[2]));
  lifted = point + units * (w * max(depths, 0.0)) + uClearance * facet;

  vec4 emission = materialRow(material, 0), diffuse = materialRow(material, 1), specular = materialRow(material, 2);
  vec4 extras = materialRow(material, 3);
  ke = emission.rgb;
  kd = diffuse.rgb * (colors * w);
  ks = specular.rgb;
  shininess = emission.a;
  opacity = diffuse.a;
  reflectivity = specular.a;
  receivesShadow = extras.x > 0.0;
  isLamp = extras.y > 0.0;
  glossExponent = extras.z;
  modelIndex = extras.w;
  diffuseTint = specularTint = vec3(1.0);
  vec3 smoothNormal = normal;
#ifdef TEXTURED
  applyMaps(t, weights, edges);
#endif
  readParameters(smoothNormal);
}
