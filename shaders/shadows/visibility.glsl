// V in the equation, from shadow maps (Williams 1978).
uniform highp sampler2DArrayShadow uShadowMaps;
uniform float uReceivesShadow;

const float LAYER_SIZE = 1024.0;

// The true normal of the triangle under this pixel, on the side that is seen.
vec3 facet;

void findFacet(vec3 p) {
  facet = normalize(cross(normalize(dFdx(p)), normalize(dFdy(p))));
}

// Where p lies in the map of a light's point k, which is `offset` from its centre: u, v, the layer and the depth. The
// filter reaches `margin` texels. Outside the map lies nothing that casts a shadow, and the depth given there is 0.
vec4 placeInMap(int light, int k, vec3 offset, vec3 p, float margin) {
  vec4 window = casterRow(light, 3), tiling = casterRow(light, 5);
  float perspective = casterRow(light, 4).z, texels = LAYER_SIZE / tiling.y;
  vec3 d = seenBy(light, offset, p), normal = alongAxes(light, facet);

  // A slanted surface would shadow itself between texel centres. So the point is lifted off it by what the filter
  // reaches, in texels at this distance. Unlike a bias in depth, this never parts a shadow from its object.
  float reach = tiling.w > 0.0 ? max(abs(d.x), max(abs(d.y), abs(d.z))) : d.z;
  float texel = 2.0 * mix(1.0, reach, perspective) / (min(window.z, window.w) * texels);
  float slant = length(cross(normal, normalize(mix(vec3(0.0, 0.0, 1.0), d, perspective))));
  d += normal * texel * (0.4 + margin * slant);

  int face = 0;
  if (tiling.w > 0.0) {
    vec3 size = abs(d);
    face = size.z >= max(size.x, size.y) ? int(d.z < 0.0) : size.x >= size.y ? 2 + int(d.x < 0.0) : 4 + int(d.y < 0.0);
    d = throughFace(face, d);
  }
  vec4 clip = shadowClip(light, offset, d);
  vec2 place = 0.5 + 0.5 * clip.xy / clip.w;
  bool inside = uReceivesShadow > 0.0 && clip.w > 0.0 && all(lessThan(abs(place - 0.5), vec2(0.5 - 1.5 / texels)));

  // Tiles fill a layer row by row, and then the next layer.
  float side = tiling.y, tile = float(face) * tiling.z + float(k);
  float row = floor(tile / side), layer = floor(row / side);
  vec2 uv = (vec2(tile - side * row, row - side * layer) + place) / side;
  return inside ? vec4(uv, tiling.x + layer, min(clip.z / clip.w, 1.0)) : vec4(0.0);
}

// 1 where nothing in the map is nearer. It blends four texels. The maps have no mipmaps, so it may stand in a branch.
float compare(vec4 place) {
  return texture(uShadowMaps, place);
}

// For a light that has no area. Four comparisons smooth the stair steps away.
float visibility(int light, vec3 p) {
  const vec3 step = vec3(0.5, -0.5, 0.0) / LAYER_SIZE;
  vec4 place = placeInMap(light, 0, vec3(0.0), p, 2.2);
  if (place.w <= 0.0) return 1.0;
  return 0.25 * (compare(place + step.xxzz) + compare(place + step.xyzz) + compare(place + step.yxzz) + compare(place + step.yyzz));
}
