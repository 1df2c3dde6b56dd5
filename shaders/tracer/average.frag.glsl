// Shows the mean of the paths traced so far, over the background where they met nothing.
uniform sampler2D uSum;
uniform float uSamples;
uniform vec4 uBackground;

out vec4 fragColor;

void main() {
  vec4 sum = texelFetch(uSum, ivec2(gl_FragCoord.xy), 0);
  fragColor = mix(uBackground, vec4(toDisplay(sum.rgb / max(sum.a, 1.0)), 1.0), sum.a / uSamples);
}
