// A shader cannot choose a sampler for each ray, so all textures lie end to end in one, and are filtered here.
// A texture is three rows of its material: start, width, height, depth | placement | wrap, nearest, sRGB, volume.
uniform sampler2D uTexels;

vec4 texelAt(vec4 shape, vec4 options, vec3 cell) {
  vec3 size = shape.yzw;
  vec3 folded = size - 0.5 - abs(mod(cell + 0.5, 2.0 * size) - size);
  vec3 wrapped = options.x == 0.0 ? mod(cell + 0.5, size) - 0.5 : options.x == 1.0 ? cell : folded;
  ivec3 at = ivec3(clamp(wrapped + 0.5, vec3(0.0), size - 0.5));
  vec4 texel = texelFetch(uTexels, texelOf(int(shape.x) + (at.z * int(size.y) + at.y) * int(size.x) + at.x), 0);
  vec3 linear = mix(pow((texel.rgb + 0.055) / 1.055, vec3(2.4)), texel.rgb / 12.92, lessThanEqual(texel.rgb, vec3(0.04045)));
  return options.z > 0.0 ? vec4(linear, texel.a) : texel;
}

// There are no mipmaps: a pixel's many samples do the averaging.
vec4 sampleMap(int material, int slot, vec3 str, vec4 otherwise) {
  vec4 shape = materialRow(material, 8 + 3 * slot);
  if (shape.y == 0.0) return otherwise;
  vec4 placement = materialRow(material, 9 + 3 * slot), options = materialRow(material, 10 + 3 * slot);
  str = str * placement.xyx + vec3(placement.zw, 0.0);
  vec3 place = vec3(str.s, 1.0 - str.t, str.p) * shape.yzw - 0.5;
  place = options.y > 0.0 ? floor(place + 0.5) : place;
  vec3 corner = floor(place);
  vec4 sum = vec4(0.0);
  int taps = options.y > 0.0 ? 1 : options.w > 0.0 ? 8 : 4;
  for (int i = 0; i < taps; i++) {
    vec3 cell = corner + vec3(i & 1, i >> 1 & 1, i >> 2), weights = 1.0 - abs(place - cell);
    sum += weights.x * weights.y * (taps == 8 ? weights.z : 1.0) * texelAt(shape, options, cell);
  }
  return sum;
}
