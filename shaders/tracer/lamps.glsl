// Small emissive surfaces are aimed at, since scattered rays seldom find them.
uniform sampler2D uEmitters; // 2,048 triangles, drawn in proportion to their area
uniform float uLampArea;

// The density, over directions, with which aiming picks a point of a lamp.
float lampDensity(float distance, float cosine) {
  return distance * distance / max(uLampArea * abs(cosine), 1e-20);
}

// A scattered ray can find the same lamp, so the two share its light by Veach's balance heuristic.
vec3 fromLamp(float diffuseChance, float pick, vec2 place) {
  int t = int(texelFetch(uEmitters, ivec2(pick * 2048.0, 0), 0).r);
  vec3 edge1 = triangleRow(t, 1).xyz, edge2 = triangleRow(t, 2).xyz;
  vec3 source = triangleRow(t, 0).xyz + sqrt(place.x) * mix(edge1, edge2, place.y);
  vec3 l = normalize(source - point);
  float facing = dot(normalize(cross(normalize(edge1), normalize(edge2))), l), lambert = dot(normal, l) / PI;
  vec3 emission = materialRow(materialOf(t, facing > 0.0), 0).rgb;
  if (!(lambert > 0.0) || emission == vec3(0.0) || !isClear(source, ANY)) return vec3(0.0);
  return kd * diffuseTint * emission * lambert / (lampDensity(distance(source, point), facing) + diffuseChance * lambert);
}
