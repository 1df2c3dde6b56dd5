// As in textures/ramp.glsl, for those materials that have one.
vec3 rampedReflection(vec3 n, vec3 l, vec3 v) {
  if (!hasMap(material, RAMP)) return diffuseReflection(n, l, v);
  return kd * sampleMap(material, RAMP, vec3(min(dot(n, l), 0.9999), 0.5, 0.0)).rgb;
}

#define diffuseReflection rampedReflection
