// How a light sees the scene, shared by the pass that draws its shadow maps and the passes that read them.
// src/renderer/shadows/fit.ts works these out.
uniform mat3 uAxes[CASTERS];     // its right, up and forward
uniform vec3 uCentre[CASTERS];   // the place of its centre along each
uniform vec4 uWindow[CASTERS];   // the centre of the window it looks through | 1 / half the window's size
uniform vec2 uDepth[CASTERS];    // depth = x * distance + y, before the divide
uniform float uFollow[CASTERS];  // how far the window follows an area's point

// A sun's rays are parallel, and every other light sees in perspective. SUNS has a bit for each light.
bool isSun(int light) {
  return (SUNS & (1 << light)) != 0;
}

vec3 alongAxes(int light, vec3 v) {
  return v * uAxes[light];
}

// p in the axes of the light's point that lies `offset` from its centre.
vec3 seenBy(int light, vec3 offset, vec3 p) {
  return alongAxes(light, p - offset) - uCentre[light];
}

// How far that point's window lies from the centre's.
vec2 windowShift(int light, vec3 offset) {
  return -alongAxes(light, offset).xy * uFollow[light];
}

// Turns one of the six faces to the front. Faces 0 and 1 look along z, 2 and 3 along x, 4 and 5 along y.
vec3 throughFace(int face, vec3 d) {
  d = face < 2 ? d : face < 4 ? d.yzx : d.zxy;
  return (face & 1) == 0 ? d : vec3(d.xy, -d.z);
}

// To clip space, with depth from 0 to w.
vec4 shadowClip(int light, vec2 shift, vec3 d) {
  vec4 window = uWindow[light];
  float w = isSun(light) ? 1.0 : d.z;
  return vec4((d.xy - (window.xy + shift) * w) * window.zw, dot(uDepth[light], vec2(d.z, 1.0)), w);
}
