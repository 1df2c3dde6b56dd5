// Diagnostic views: one ingredient of the picture in place of the picture.
uniform vec3 uDiffuse;
uniform vec4 uDepthPlane; // 0 at the scene's nearest point and 1 at its farthest
uniform vec2 uMapSize;    // in texels
uniform vec3 uLevelColors[8];

void main() {
#if defined(VIEW_UNLIT)
  writePixel(uDiffuse * vColor, vec3(0.0));
#elif defined(VIEW_NORMALS)
  fragColor = vec4(0.5 + 0.5 * bendNormal(vPosition, normalize(vNormal)), 1.0);
#elif defined(VIEW_DEPTH)
  fragColor = vec4(vec3(1.0 - dot(uDepthPlane, vec4(vPosition, 1.0))), 1.0);
#elif defined(VIEW_UV)
  // Whole numbers above 0 show as 1, so that the far edge of the unit square has no black line.
  fragColor = vec4(vUv - floor(vUv - 1e-4 * sign(vUv)), 0.0, 1.0);
#elif defined(VIEW_MIPMAP)
  // The level at which one texel is as large as the pixel's longer side (OpenGL ES 3.0, section 3.8.10).
  vec2 texels = place(uMapPlacement) * uMapSize;
  float level = log2(max(max(length(dFdx(texels)), length(dFdy(texels))), 1.0));
  float brightness = 0.6 + 0.4 * dot(mapTexel().rgb, vec3(1.0 / 3.0));
  fragColor = vec4(brightness * uLevelColors[int(min(level + 0.5, 7.0))], 1.0);
#endif
}
