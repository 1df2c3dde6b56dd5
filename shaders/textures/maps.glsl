// A material's textures. Each has a placement: a matrix that stretches, turns and shifts (s, t, 1).
in vec2 vUv;

vec2 place(mat3 placement) {
  return (placement * vec3(vUv, 1.0)).st;
}

// Images are stored top row first, and t = 0 is their bottom edge.
vec4 lookUp(sampler2D image, mat3 placement) {
  vec2 st = place(placement);
  return texture(image, vec2(st.s, 1.0 - st.t));
}

uniform mat3 uMapPlacement;

#if defined(MAP_VOLUME)
in vec3 vBlock;
uniform highp sampler3D uVolume;

// The placement's last entry stretches the depth.
vec4 mapTexel() {
  vec3 placed = uMapPlacement * vec3(vBlock.st, 1.0);
  return texture(uVolume, vec3(placed.s, 1.0 - placed.t, placed.p * vBlock.p));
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

uniform sampler2D uSpecularMap, uEmissionMap;
uniform mat3 uSpecularMapPlacement, uEmissionMapPlacement;
uniform vec3 uMappedEmission; // k_e, where it has a map of its own and is left out of `base`

// base is emission + ambient + diffuse. The highlight is added after the map, so a dark texel can still shine.
vec3 applyMaps(vec3 base, vec3 specular) {
  vec3 added = specular;
#ifdef SPECULAR_MAP
  added *= lookUp(uSpecularMap, uSpecularMapPlacement).rgb;
#endif
#ifdef EMISSION_MAP
  added += uMappedEmission * lookUp(uEmissionMap, uEmissionMapPlacement).rgb;
#endif
  vec4 texel = mapTexel();
#ifdef MAP_DECAL
  return mix(base + added, texel.rgb, texel.a);
#else
  return texel.rgb * base + added;
#endif
}

uniform float uCutoff;

// How much of the pixel the surface covers, by its map's alpha. Call it last: a discarded pixel has no derivatives.
float coverage() {
#if defined(ALPHA_MASK)
  if (mapTexel().a < uCutoff) discard;
#elif defined(ALPHA_BLEND)
  return mapTexel().a;
#endif
  return 1.0;
}
