// A shader cannot choose a sampler for each ray, so all textures lie end to end in one, and are filtered here.
// A texture is four rows of its material:
//   0  start, width, height, depth
//   1  the matrix that stretches and turns (s, t)
//   2  the shift of (s, t) | the stretch of the depth | 1 for a volume
//   3  the wrap along s and along t | 1 for the nearest texel | 1 for sRGB
uniform sampler2D uTexels;

const int MAP = 0, NORMAL_MAP = 1, SPECULAR_MAP = 2, EMISSION_MAP = 3, RAMP = 4;

vec4 mapRow(int material, int slot, int row) {
  return materialRow(material, 9 + 4 * slot + row);
}

bool hasMap(int material, int slot) {
  return mapRow(material, slot, 0).y > 0.0;
}

vec4 texelAt(vec4 shape, vec4 options, vec3 cell) {
  vec3 size = shape.yzw, wraps = options.xyx;
  vec3 repeated = mod(cell + 0.5, size) - 0.5, mirrored = size - 0.5 - abs(mod(cell + 0.5, 2.0 * size) - size);
  vec3 wrapped = mix(mix(mirrored, cell, equal(wraps, vec3(1.0))), repeated, equal(wraps, vec3(0.0)));
  ivec3 at = ivec3(clamp(wrapped + 0.5, vec3(0.0), size - 0.5));
  vec4 texel = texelFetch(uTexels, texelOf(int(shape.x) + (at.z * int(size.y) + at.y) * int(size.x) + at.x), 0);
  vec3 linear = mix(pow((texel.rgb + 0.055) / 1.055, vec3(2.4)), texel.rgb / 12.92, lessThanEqual(texel.rgb, vec3(0.04045)));
  return options.w > 0.0 ? vec4(linear, texel.a) : texel;
}

// White where there is no such texture. There are no mipmaps: a pixel's many samples do the averaging.
vec4 sampleMap(int material, int slot, vec3 str) {
  vec4 shape = mapRow(material, slot, 0);
  if (shape.y == 0.0) return vec4(1.0);
  vec4 shift = mapRow(material, slot, 2), options = mapRow(material, slot, 3);
  vec2 st = mat2(mapRow(material, slot, 1)) * str.st + shift.st;
  vec3 place = vec3(st.s, 1.0 - st.t, shift.z * str.p) * shape.yzw - 0.5;
  place = options.z > 0.0 ? floor(place + 0.5) : place;
  vec3 corner = floor(place);
  vec4 sum = vec4(0.0);
  int taps = options.z > 0.0 ? 1 : shift.w > 0.0 ? 8 : 4;
  for (int i = 0; i < taps; i++) {
    vec3 cell = corner + vec3(i & 1, i >> 1 & 1, i >> 2), weights = 1.0 - abs(place - cell);
    sum += weights.x * weights.y * (taps == 8 ? weights.z : 1.0) * texelAt(shape, options, cell);
  }
  return sum;
}

// The colour map at the point p: by its coordinates, or for a volume by its place in the cube.
vec4 mapTexel(int material, vec3 p, vec2 uv) {
  vec3 block = vec4(p, 1.0) * mat3x4(materialRow(material, 6), materialRow(material, 7), materialRow(material, 8));
  return sampleMap(material, MAP, mapRow(material, MAP, 2).w > 0.0 ? block : vec3(uv, 0.0));
}

mat3x2 cornerUvs(int t) {
  return mat3x2(triangleRow(t, 3).w, triangleRow(t, 6).w, triangleRow(t, 4).w, triangleRow(t, 7).w, triangleRow(t, 5).w, triangleRow(t, 8).w);
}
