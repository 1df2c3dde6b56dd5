// Diagnostic views: one ingredient of the picture in place of the picture. VIEW names the function to show.
uniform vec3 uKd;
uniform vec4 uDepthPlane; // 0 at the scene's nearest point and 1 at its farthest
uniform vec2 uMapSize;    // in texels
uniform vec3 uLevelColors[8];

vec3 unlitView() {
  return toDisplay(applyMaps(uKd * vColor, vec3(0.0)));
}

vec3 normalsView() {
  return 0.5 + 0.5 * bendNormal(vPosition, normalize(vNormal));
}

vec3 depthView() {
  return vec3(1.0 - dot(uDepthPlane, vec4(vPosition, 1.0)));
}

// Whole numbers above 0 show as 1, so that the far edge of the unit square has no black line.
vec3 uvView() {
  return vec3(vUv - floor(vUv - 1e-4 * sign(vUv)), 0.0);
}

// The level at which one texel is as large as the pixel's longer side (OpenGL ES 3.0, section 3.8.10).
vec3 mipmapView() {
  vec2 texels = place(uMapPlacement) * uMapSize;
  float level = log2(max(max(length(dFdx(texels)), length(dFdy(texels))), 1.0));
  float brightness = 0.6 + 0.4 * dot(mapTexel().rgb, vec3(1.0 / 3.0));
  return brightness * uLevelColors[int(min(level + 0.5, 7.0))];
}

void main() {
  fragColor = vec4(VIEW(), 1.0);
  fragColor *= uOpacity * coverage();
}
