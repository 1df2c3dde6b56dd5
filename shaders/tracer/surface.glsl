// What a ray finds where it meets a triangle.
uniform float uClearance; // enough to step off a surface despite rounding

struct Surface {
  int material;
  vec3 p;
  vec3 facet; // the triangle's own normal, on the side the ray came from
  vec3 n;
  vec3 lifted; // where rays towards lights start
  vec3 emission, diffuse, specular;
  float shininess, opacity, reflectivity;
  bool receivesShadow, isLamp;
};

int materialOf(int triangle, bool back) {
  return 2 * int(triangleRow(triangle, 0).w) + int(back);
}

#ifdef TEXTURED
void applyMaps(inout Surface s, vec2 uv, mat2 uvEdges, mat2x3 edges) {
  vec4 extras = materialRow(s.material, 4), world = vec4(s.p, 1.0);
  vec3 block = vec3(dot(materialRow(s.material, 5), world), dot(materialRow(s.material, 6), world), dot(materialRow(s.material, 7), world));
  vec4 texel = sampleMap(s.material, 0, extras.w > 0.0 ? block : vec3(uv, 0.0), vec4(1.0));
  s.specular *= sampleMap(s.material, 2, vec3(uv, 0.0), vec4(1.0)).rgb;
  bool decal = extras.z > 0.0;
  s.emission = decal ? mix(s.emission, texel.rgb, texel.a) : s.emission * texel.rgb;
  s.diffuse *= decal ? vec3(1.0 - texel.a) : texel.rgb;
  s.specular *= decal ? 1.0 - texel.a : 1.0;

  if (extras.x == 0.0 || determinant(uvEdges) == 0.0) return;
  vec3 m = 2.0 * sampleMap(s.material, 1, vec3(uv, 0.0), vec4(0.5, 0.5, 1.0, 1.0)).rgb - 1.0;
  mat2x3 tangents = edges * inverse(uvEdges);
  vec3 ps = normalize(tangents[0] - s.n * dot(s.n, tangents[0])), pt = normalize(tangents[1] - s.n * dot(s.n, tangents[1]));
  s.n = normalize(m.x * extras.x * ps + m.y * extras.y * pt + m.z * s.n);
}
#endif

Surface surfaceAt(Hit hit, vec3 direction) {
  int t = hit.triangle;
  vec3 w = vec3(1.0 - hit.weights.x - hit.weights.y, hit.weights);
  mat2x3 edges = mat2x3(triangleRow(t, 1).xyz, triangleRow(t, 2).xyz);
  vec3 along = edges * hit.weights;
  vec3 facet = normalize(cross(normalize(edges[0]), normalize(edges[1])));
  bool back = dot(facet, direction) > 0.0;
  float side = back ? -1.0 : 1.0;
  vec4 n0 = triangleRow(t, 3), n1 = triangleRow(t, 4), n2 = triangleRow(t, 5);
  vec4 c0 = triangleRow(t, 6), c1 = triangleRow(t, 7), c2 = triangleRow(t, 8);
  mat3 normals = side * mat3(n0.xyz, n1.xyz, n2.xyz);

  Surface s;
  s.material = materialOf(t, back);
  s.p = triangleRow(t, 0).xyz + along;
  s.facet = side * facet;
  s.n = normalize(normals * w);
  // Flat triangles would shadow the smooth surface they stand for, in steps. Hanika's remedy (2021) lifts the point
  // towards that surface.
  mat3 units = mat3(normalize(normals[0]), normalize(normals[1]), normalize(normals[2]));
  vec3 depths = vec3(dot(-along, units[0]), dot(edges[0] - along, units[1]), dot(edges[1] - along, units[2]));
  s.lifted = s.p + units * (w * max(depths, 0.0)) + uClearance * s.facet;

  vec4 emission = materialRow(s.material, 0), diffuse = materialRow(s.material, 1), specular = materialRow(s.material, 2);
  vec4 flags = materialRow(s.material, 3);
  s.emission = emission.rgb;
  s.diffuse = diffuse.rgb * (mat3(c0.rgb, c1.rgb, c2.rgb) * w);
  s.specular = specular.rgb;
  s.shininess = emission.a;
  s.opacity = diffuse.a;
  s.reflectivity = specular.a;
  s.receivesShadow = flags.x > 0.0;
  s.isLamp = flags.y > 0.0;
#ifdef TEXTURED
  vec2 uv = vec2(n0.w, c0.w);
  mat2 uvEdges = mat2(vec2(n1.w, c1.w) - uv, vec2(n2.w, c2.w) - uv);
  applyMaps(s, uv + uvEdges * hit.weights, uvEdges, edges);
#endif
  return s;
}
