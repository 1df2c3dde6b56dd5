// What textures do to the surface that a ray has met.
void applyMaps(int triangle, vec2 weights, mat2x3 edges) {
  mat3x2 corners = cornerUvs(triangle);
  mat2 uvEdges = mat2(corners[1] - corners[0], corners[2] - corners[0]);
  vec3 uv = vec3(corners[0] + uvEdges * weights, 0.0);
  vec4 texel = mapTexel(material, point, uv.st), extras = materialRow(material, 5);
  bool isDecal = extras.z > 0.0, blends = materialRow(material, 4).w > 0.0;

  specularTint = sampleMap(material, SPECULAR_MAP, uv).rgb;
  if (hasMap(material, EMISSION_MAP)) ke *= sampleMap(material, EMISSION_MAP, uv).rgb;
  else if (!isDecal) ke *= texel.rgb;
  if (isDecal) ke = mix(ke, texel.rgb, texel.a);
  diffuseTint = isDecal ? vec3(1.0 - texel.a) : texel.rgb;
  specularTint *= isDecal ? 1.0 - texel.a : 1.0;
  opacity *= blends ? texel.a : 1.0;

  mat2 stEdges = mat2(mapRow(material, NORMAL_MAP, 1)) * uvEdges;
  if (extras.x == 0.0 || determinant(stEdges) == 0.0) return;
  vec3 m = 2.0 * sampleMap(material, NORMAL_MAP, uv).rgb - 1.0;
  mat2x3 tangents = edges * inverse(stEdges);
  vec3 ps = normalize(tangents[0] - normal * dot(normal, tangents[0]));
  vec3 pt = normalize(tangents[1] - normal * dot(normal, tangents[1]));
  normal = normalize(m.x * extras.x * ps + m.y * extras.y * pt + m.z * normal);
}
