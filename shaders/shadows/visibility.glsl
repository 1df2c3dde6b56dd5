// V in the equation, from shadow maps (Williams 1978).
uniform highp sampler2DArrayShadow uShadowMaps;
uniform float uReceivesShadow;

const float LAYER_SIZE = 1024.0;

// The true normal of the triangle under this pixel, on the side that is seen.
vec3 facet;

void findFacet(vec3 p) {
  facet = normalize(cross(normalize(dFdx(p)), normalize(dFdy(p))));
}

float compare(vec2 uv, float layer, float depth) {
  return textureGrad(uShadowMaps, vec4(uv, layer, depth), vec2(0.0), vec2(0.0));
}

// point is -1 for a light that has no area.
float visibility(int light, int point, vec3 p) {
  vec3 offset = point < 0 ? vec3(0.0) : areaOffset(light, point);
  vec4 window = casterRow(light, 3), tiling = casterRow(light, 5);
  float perspective = casterRow(light, 4).z, texels = LAYER_SIZE / tiling.y;
  vec3 d = seenBy(light, offset, p), normal = alongAxes(light, facet);

  // A slanted surface would shadow itself between texel centres. So the point is lifted off it by what the filter
  // reaches, in texels at this distance. Unlike a bias in depth, this never parts a shadow from its object.
  float reach = tiling.w > 0.0 ? max(abs(d.x), max(abs(d.y), abs(d.z))) : d.z;
  float texel = 2.0 * mix(1.0, reach, perspective) / (min(window.z, window.w) * texels);
  float slant = length(cross(normal, normalize(mix(vec3(0.0, 0.0, 1.0), d, perspective))));
  d += normal * texel * (0.4 + (point < 0 ? 2.2 : 1.5) * slant);

  int face = 0;
  if (tiling.w > 0.0) {
    vec3 size = abs(d);
    face = size.z >= max(size.x, size.y) ? int(d.z < 0.0) : size.x >= size.y ? 2 + int(d.x < 0.0) : 4 + int(d.y < 0.0);
    d = throughFace(face, d);
  }
  vec4 clip = shadowClip(light, offset, d);
  vec2 place = 0.5 + 0.5 * clip.xy / clip.w;
  // Nothing that casts a shadow lies outside the window.
  bool inside = uReceivesShadow > 0.0 && clip.w > 0.0 && all(lessThan(abs(place - 0.5), vec2(0.5 - 1.5 / texels)));

  int side = int(tiling.y), tile = face * int(tiling.z) + max(point, 0);
  vec2 uv = (vec2(tile % side, tile / side % side) + place) / tiling.y;
  float layer = tiling.x + float(tile / (side * side)), depth = min(clip.z / clip.w, 1.0);
  if (point >= 0) return inside ? compare(uv, layer, depth) : 1.0;

  // Each comparison already blends four texels. Four of them smooth the stair steps away.
  const vec2 step = vec2(0.5, -0.5) / LAYER_SIZE;
  float seen = compare(uv + step.xx, layer, depth) + compare(uv + step.xy, layer, depth);
  seen += compare(uv + step.yx, layer, depth) + compare(uv + step.yy, layer, depth);
  return inside ? 0.25 * seen : 1.0;
}
