// A material's textures. Each has a placement: (s, t) is multiplied by its xy, and its zw is added.
in vec2 vUv;

vec2 place(vec4 placement) {
  return vUv * placement.xy + placement.zw;
}

// Images are stored top row first, and t = 0 is their bottom edge.
vec4 lookUp(sampler2D image, vec4 placement) {
  vec2 st = place(placement);
  return texture(image, vec2(st.s, 1.0 - st.t));
}

uniform vec4 uMapPlacement;

#ifdef MAP_VOLUME
in vec3 vBlock;
uniform highp sampler3D uVolume;

vec4 mapTexel() {
  vec3 str = vBlock * uMapPlacement.xyx + vec3(uMapPlacement.zw, 0.0);
  return texture(uVolume, vec3(str.s, 1.0 - str.t, str.p));
}
#elif defined(MAP)
uniform sampler2D uMap;

vec4 mapTexel() {
  return lookUp(uMap, uMapPlacement);
}
#else
vec4 mapTexel() {
  return vec4(1.0);
}
#endif

#ifdef SPECULAR_MAP
uniform sampler2D uSpecularMap;
uniform vec4 uSpecularMapPlacement;
#endif

// base is emission + ambient + diffuse. The highlight is added after the map, so a dark texel can still shine.
vec3 applyMaps(vec3 base, vec3 specular) {
#ifdef SPECULAR_MAP
  specular *= lookUp(uSpecularMap, uSpecularMapPlacement).rgb;
#endif
  vec4 texel = mapTexel();
#ifdef MAP_DECAL
  return mix(base + specular, texel.rgb, texel.a);
#else
  return texel.rgb * base + specular;
#endif
}
