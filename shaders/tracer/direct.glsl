// Light that reaches a surface straight from its source.
const float PI = 3.14159265;

bool isClear(Surface s, vec3 target, int blockers) {
  vec3 offset = target - s.lifted;
  return castRay(s.lifted, normalize(offset), 0.9999 * length(offset) - uClearance, blockers).triangle < 0;
}

// The local equation's term for one light, with V from a ray. `place` picks an area light's point.
vec3 fromLight(int light, Surface s, vec3 v, vec2 place) {
  bool sun = light < uLightEnds[0];
  vec3 source = lightRow(light, 0);
#ifdef AREA_LIGHTS
  source += light >= uLightEnds[2] ? areaOffset(light, place) : vec3(0.0);
#endif
  Incidence incidence = shineFrom(source, light, s.p);
  if (sun) incidence = directionalLight(light, s.p);
  if (light >= uLightEnds[1] && light < uLightEnds[2]) incidence = spotLight(light, s.p);
  if (dot(s.n, incidence.l) <= 0.0 || incidence.strength == 0.0) return vec3(0.0);

  bool casts = s.receivesShadow && lightRow(light, 6).x > 0.0;
  if (casts && !isClear(s, sun ? s.lifted + incidence.l * (131072.0 / uGrid.w) : source, ANY_CASTER)) return vec3(0.0);
  Reflectance reflected = reflectance(s.n, incidence.l, v, s.shininess);
#ifdef TOON_RAMPS
  reflected.diffuse = sampleMap(s.material, 3, vec3(min(dot(s.n, incidence.l), 0.9999), 0.5, 0.0), vec4(reflected.diffuse, 1.0)).rgb;
#endif
  vec3 diffuse = s.diffuse * lightRow(light, 1) * reflected.diffuse;
  return incidence.strength * (diffuse + s.specular * lightRow(light, 2) * reflected.specular);
}

#ifdef LAMPS
// Small emissive surfaces are aimed at, since scattered rays seldom find them.
uniform sampler2D uEmitters; // 2,048 triangles, drawn in proportion to their area
uniform float uLampArea;

// The density, over directions, with which aiming picks a point of a lamp.
float lampDensity(float distance, float cosine) {
  return distance * distance / max(uLampArea * abs(cosine), 1e-20);
}

// A scattered ray can find the same lamp, so the two share its light by Veach's balance heuristic.
vec3 fromLamp(Surface s, float diffuseChance, float pick, vec2 place) {
  int t = int(texelFetch(uEmitters, ivec2(pick * 2048.0, 0), 0).r);
  vec3 edge1 = triangleRow(t, 1).xyz, edge2 = triangleRow(t, 2).xyz;
  vec3 source = triangleRow(t, 0).xyz + sqrt(place.x) * mix(edge1, edge2, place.y);
  vec3 l = normalize(source - s.p);
  float facing = dot(normalize(cross(normalize(edge1), normalize(edge2))), l), lambert = dot(s.n, l) / PI;
  vec3 emission = materialRow(materialOf(t, facing > 0.0), 0).rgb;
  if (!(lambert > 0.0) || emission == vec3(0.0) || !isClear(s, source, ANY)) return vec3(0.0);
  return s.diffuse * emission * lambert / (lampDensity(distance(source, s.p), facing) + diffuseChance * lambert);
}
#endif
