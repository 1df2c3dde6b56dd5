// How a light sees the scene, shared by the pass that draws its shadow maps and the passes that read them.
// A light is these rows; src/renderer/shadows/fit.ts works them out.
//   0 to 2  its right, up and forward axes | the place of its centre along each
//   3       the centre of the window it looks through | 1 / half the window's size
//   4       depth = x * distance + y, before the divide | 1 for perspective | how far the window follows an area's point
//   5       first layer | tiles along a layer's side | points | 1 if it looks all round, through six faces
uniform vec4 uCasters[6 * CASTERS];

vec4 casterRow(int light, int row) {
  return uCasters[6 * light + row];
}

vec3 alongAxes(int light, vec3 v) {
  return vec3(dot(casterRow(light, 0).xyz, v), dot(casterRow(light, 1).xyz, v), dot(casterRow(light, 2).xyz, v));
}

// p in the axes of the light's point that lies `offset` from its centre.
vec3 seenBy(int light, vec3 offset, vec3 p) {
  return alongAxes(light, p - offset) - vec3(casterRow(light, 0).w, casterRow(light, 1).w, casterRow(light, 2).w);
}

// Turns one of the six faces to the front. Faces 0 and 1 look along z, 2 and 3 along x, 4 and 5 along y.
vec3 throughFace(int face, vec3 d) {
  d = face < 2 ? d : face < 4 ? d.yzx : d.zxy;
  return (face & 1) == 0 ? d : vec3(d.xy, -d.z);
}

// To clip space, with depth from 0 to w.
vec4 shadowClip(int light, vec3 offset, vec3 d) {
  vec4 window = casterRow(light, 3), depth = casterRow(light, 4);
  float w = mix(1.0, d.z, depth.z);
  vec2 centre = window.xy - alongAxes(light, offset).xy * depth.w;
  return vec4((d.xy - centre * w) * window.zw, depth.x * d.z + depth.y, w);
}
