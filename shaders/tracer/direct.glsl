// Light that reaches the surface straight from one of the scene's lights.
bool isClear(vec3 target, int blockers) {
  vec3 offset = target - lifted, hit;
  return castRay(lifted, normalize(offset), 0.9999 * length(offset) - uClearance, blockers, hit) < 0;
}

// The local equation's term for one light, with V from a ray. `place` picks an area light's point.
vec3 fromLight(int i, vec3 v, vec2 place) {
  bool isSun = i < uLightEnds[0], isArea = i >= uLightEnds[2], isSpot = i >= uLightEnds[1] && !isArea;
  vec3 source = lightPosition(i), l, Ld, Ls;
  if (isArea) source += areaOffset(i, place);
  float strength = isSun ? directionalLight(i, point, l) : isSpot ? spotLight(i, point, l) : shineFrom(source, i, point, l);
  if (!(dot(normal, l) > 0.0) || strength == 0.0) return vec3(0.0);

  if (isSun) source = lifted + l * (131072.0 / uGrid.w);
  if (receivesShadow && lightCastsShadow(i) && !isClear(source, ANY_CASTER)) return vec3(0.0);
  lightColors(i, Ld, Ls);
  vec3 diffuse = Ld * diffuseTint * diffuseReflection(normal, l, v);
  return strength * (diffuse + Ls * specularTint * specularReflection(normal, l, v));
}
