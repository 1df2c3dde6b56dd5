// Walter et al. (2007): the surface is made of tiny mirrors, and those that face h send the light to the eye.

// D, the density of facets that face h (GGX). |n x h|^2 stands for 1 - (n.h)^2, which has no digits left near the peak.
float facetDensity(vec3 n, vec3 h, float a) {
  vec3 sine = cross(n, h);
  float cosine = dot(n, h);
  float spread = dot(sine, sine) + a * a * cosine * cosine;
  return a * a / (3.14159265 * spread * spread);
}

// G1, the share of those facets that no other hides, from a direction with this cosine (Smith).
float facetsInSight(float c, float a) {
  return 2.0 * c / (c + sqrt(a * a + (1.0 - a * a) * c * c));
}

// F, how much a facet reflects (Schlick): k_s head on, and everything at a grazing angle.
vec3 fresnel(float vDotH) {
  return ks + (1.0 - ks) * pow(clamp(1.0 - vDotH, 0.0, 1.0), 5.0);
}

vec3 diffuseReflection(vec3 n, vec3 l, vec3 v) {
  return kd * dot(n, l);
}

vec3 specularReflection(vec3 n, vec3 l, vec3 v) {
  vec3 h = normalize(l + v);
  float a = max(roughness * roughness, 0.0004);
  // A smoothed normal can face away from the eye. It then counts as seen edge on.
  float nDotV = max(dot(n, v), 1e-6);
  float D = facetDensity(n, h, a);
  float G = facetsInSight(dot(n, l), a) * facetsInSight(nDotV, a);
  vec3 F = fresnel(dot(v, h));
  return 3.14159265 * D * G * F / (4.0 * nDotV);
}
