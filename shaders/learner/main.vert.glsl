out vec4 lw_vertexValue;
out vec2 lw_vertexState; // whether the note's line ran | whether a loop ran out of steps

void main() {
  lw_main();
  lw_vertexValue = lw_value;
  lw_vertexState = vec2(lw_ran, lw_steps > LW_MAX_STEPS);
}
