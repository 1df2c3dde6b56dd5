// V in the equation, from shadow maps (Williams 1978).
uniform highp sampler2DArrayShadow uShadowMaps;
uniform float uReceivesShadow;

const float LAYER_SIZE = 1024.0;

// The true normal of the triangle under this pixel, on the side that is seen. It may not stand in a branch.
vec3 facetAt(vec3 p) {
  return normalize(cross(normalize(dFdx(p)), dFdy(p)));
}

// A slanted surface would shadow itself between texel centres. So d is lifted off it by what the filter reaches,
// `margin` texels at this distance. Unlike a bias in depth, this never parts a shadow from its object.
vec3 lift(int light, vec3 d, vec3 facet, float margin) {
  vec4 window = uWindow[light];
  float reach = isSun(light) ? 1.0 : throughFace(faceSeeing(light, d), d).z;
  float texel = reach * tilesAcross(light) * (2.0 / LAYER_SIZE) / min(window.z, window.w);
  float slant = length(cross(facet, isSun(light) ? vec3(0.0, 0.0, 1.0) : normalize(d)));
  return d + facet * (texel * (0.4 + margin * slant));
}

// Where d lies in the map of a light's point k, whose window has this `shift`: u, v, the layer and the depth.
// Outside the map lies nothing that casts a shadow, and the depth given there is 0.
vec4 placeInMap(int light, int k, vec2 shift, vec3 d) {
  int face = faceSeeing(light, d);
  vec4 clip = shadowClip(light, shift, throughFace(face, d));
  vec3 place = clip.xyz / clip.w;
  float edge = 1.0 - 3.0 * tilesAcross(light) / LAYER_SIZE;
  bool inside = uReceivesShadow > 0.0 && clip.w > 0.0 && max(abs(place.x), abs(place.y)) < edge;
  return inside ? vec4(amongLayers(light, face, k, 0.5 + 0.5 * place.xy), min(place.z, 1.0)) : vec4(0.0);
}

// 1 where nothing in the map is nearer. It blends four texels. The maps have no mipmaps, so it may stand in a branch.
float compare(vec4 place) {
  return texture(uShadowMaps, place);
}

// For a light that has no area, given p and its facet along its axes. Four comparisons smooth the stair steps away.
float visibility(int light, vec3 p, vec3 facet) {
  const vec3 step = vec3(0.5, -0.5, 0.0) / LAYER_SIZE;
  vec4 place = placeInMap(light, 0, vec2(0.0), lift(light, p - uCentre[light], facet, 2.2));
  if (place.w <= 0.0) return 1.0;
  return 0.25 * (compare(place + step.xxzz) + compare(place + step.xyzz) + compare(place + step.yxzz) + compare(place + step.yyzz));
}
