// The normal that a pixel is lit with, from the unit normal n at the point p.
#ifdef NORMAL_MAP
uniform sampler2D uNormalMap;
uniform mat3 uNormalMapPlacement;
uniform vec2 uNormalTilt; // the strength; y is negative for a green-down map, and both are on a back face

vec3 unitOrZero(vec3 v) {
  // Scaled first: near a pole, or in a tiny scene, the squared length would underflow.
  float largest = max(abs(v.x), max(abs(v.y), abs(v.z)));
  return largest > 0.0 ? normalize(v / largest) : vec3(0.0);
}

// dp/ds and dp/dt come from how p and (s, t) change between neighbouring pixels. Each is found on its own, not as a
// cross product of the others, so mirrored coordinates and mirrored objects need no special case.
vec3 bendNormal(vec3 p, vec3 n) {
  vec2 st = place(uNormalMapPlacement);
  vec2 stx = dFdx(st), sty = dFdy(st);
  vec3 px = dFdx(p), py = dFdy(p);
  float turn = sign(stx.s * sty.t - sty.s * stx.t);
  vec3 ps = turn * (px * sty.t - py * stx.t);
  vec3 pt = turn * (py * stx.s - px * sty.s);

  vec3 m = 2.0 * lookUp(uNormalMap, uNormalMapPlacement).rgb - 1.0;
  m.xy *= uNormalTilt;
  return unitOrZero(m.x * unitOrZero(ps - n * dot(n, ps)) + m.y * unitOrZero(pt - n * dot(n, pt)) + m.z * n);
}
#else
vec3 bendNormal(vec3 p, vec3 n) {
  return n;
}
#endif
