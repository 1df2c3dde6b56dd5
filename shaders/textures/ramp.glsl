// A material's ramp takes the place of the model's diffuse reflection.
uniform sampler2D uRamp;

vec3 rampedReflection(vec3 n, vec3 l, vec3 v) {
  // Kept short of 1, where a ramp that repeats would start again.
  return kd * textureLod(uRamp, vec2(min(dot(n, l), 0.9999), 0.5), 0.0).rgb;
}

#define diffuseReflection rampedReflection
