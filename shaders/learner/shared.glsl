// Comes before each of a learner's shaders, whose own main is called from one of the library's.
uniform int lw_show;        // 0 for the picture, -1 for where a loop ran out of steps, else the number of a note
uniform float lw_undefined; // what pow gives for a negative base

int lw_steps = 0;
vec4 lw_value = vec4(0.0); // of the note on show
float lw_ran = 0.0;        // 1 once that note's line has run

#define LW_NOTE(type, packed) type lw_note(int note, type x) { if (note == lw_show) { lw_value = packed; lw_ran = 1.0; } return x; }
LW_NOTE(float, vec4(x))
LW_NOTE(vec2, x.xyxy)
LW_NOTE(vec3, x.xyzx)
LW_NOTE(vec4, x)
LW_NOTE(int, vec4(x))
LW_NOTE(bool, vec4(x))

// Devices disagree on a negative base, so here it is the same on all.
float lw_pow(float x, float y) { return x < 0.0 ? lw_undefined : pow(x, y); }
vec2 lw_pow(vec2 x, vec2 y) { return vec2(lw_pow(x.x, y.x), lw_pow(x.y, y.y)); }
vec3 lw_pow(vec3 x, vec3 y) { return vec3(lw_pow(x.xy, y.xy), lw_pow(x.z, y.z)); }
vec4 lw_pow(vec4 x, vec4 y) { return vec4(lw_pow(x.xy, y.xy), lw_pow(x.zw, y.zw)); }
