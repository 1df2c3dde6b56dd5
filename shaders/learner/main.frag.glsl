in vec4 lw_vertexValue;
in vec2 lw_vertexState;

uniform int lw_part; // which of a note's four numbers to show; 4 for whether its line ran

out vec4 lw_pixel;

void main() {
  lw_main();
  lw_pixel = vec4(LW_COLOR.rgb, 1.0);
  if (lw_show < 0) lw_pixel = vec4(lw_vertexState.y > 0.0, lw_steps > LW_MAX_STEPS, 0.0, 1.0);
  if (lw_show > 0) {
    vec4 value = lw_ran > 0.0 ? lw_value : lw_vertexValue / max(lw_vertexState.x, 1e-20);
    // A number leaves as its four bytes.
    uint bits = floatBitsToUint(lw_part == 4 ? lw_ran + lw_vertexState.x : value[lw_part & 3]);
    lw_pixel = vec4(uvec4(bits, bits >> 8, bits >> 16, bits >> 24) & 255u) / 255.0;
  }
}
