import lobe from '../../shaders/lobe.glsl?raw';
import { sidesOfArea } from '../lighting/area';
import { totalAmbient } from '../lighting/equation';
import { coneOf } from '../lighting/incidence';
import { lightsUnder } from '../lighting/terms';
import { normalize, scale, type Vec3 } from '../math/vec3';
import { combineModels, indexAmong } from '../reflection/combine';
import { LIGHT_TYPES } from '../scene/defaults';
import { coefficientsOf } from '../scene/resolve';
import type { CompleteLight, CompleteScene, Light } from '../scene/types';
import { modelsOf } from './facts';
import { float, floats, mention, wrap, type Lines } from './text';

// The equation of shaders/, written for one scene so that nothing unused is left in it. It has no struct, whose members
// Adreno phones keep at 16 bits.

export const vec3 = (v: Vec3): string => `vec3(${v.every((x) => x === v[0]) ? float(v[0]) : floats(v)})`;

const ADDERS: Record<Light['type'], Lines> = {
  directional: [
    '// l is the unit vector towards the light.',
    'void addDirectionalLight(vec3 Ld, vec3 Ls, vec3 l) {',
    '  addLight(Ld, Ls, l, 1.0);',
  ],
  point: [
    'void addPointLight(vec3 Ld, vec3 Ls, vec3 source, vec3 falloff) {',
    '  addLight(Ld, Ls, normalize(source - p), attenuation(source, falloff));',
  ],
  spot: [
    "// edge is the cosine of the cutoff, and rim the soft rim's width in cosines.",
    'void addSpotLight(vec3 Ld, vec3 Ls, vec3 source, vec3 falloff, vec3 axis,',
    '                  float edge, float rim, float exponent) {',
    '  vec3 l = normalize(source - p);',
    '  float c = dot(-l, axis);',
    '  float S = smoothstep(0.0, 1.0, (c - edge) / max(rim, 1e-12));',
    '  addLight(Ld, Ls, l, attenuation(source, falloff) * S * lobe(c, exponent));',
  ],
  area: [
    '// The average of 64 point lights, no two in one row or column.',
    'void addAreaLight(vec3 Ld, vec3 Ls, vec3 middle, vec3 falloff,',
    '                  vec3 width, vec3 height) {',
    '  for (int k = 0; k < 64; k++) {',
    '    vec2 st = (vec2(k, (27 * k + 13) % 64) + 0.5) / 64.0 - 0.5;',
    '    vec3 q = middle + st.s * width + st.t * height;',
    '    addLight(Ld, Ls, normalize(q - p), attenuation(q, falloff) / 64.0);',
    '  }',
  ],
};

function argumentsOf(light: CompleteLight): string[] {
  const { diffuse, specular } = coefficientsOf(light);
  if (light.type === 'directional') return [diffuse, specular, normalize(scale(light.direction, -1))].map(vec3);
  const { constant, linear, quadratic } = light.attenuation;
  const shape = light.type === 'area' ? sidesOfArea(light) : light.type === 'spot' ? [normalize(light.direction)] : [];
  const vectors = [diffuse, specular, light.position, [constant, linear, quadratic] as const, ...shape].map(vec3);
  if (light.type !== 'spot') return vectors;
  const { outer, inner, exponent } = coneOf(light);
  return [...vectors, ...[outer, inner - outer, exponent].map(float)];
}

function callOf(light: CompleteLight): Lines {
  const words = argumentsOf(light).map((value, k, all) => value + (k + 1 < all.length ? ',' : ');'));
  const name = `add${light.type[0].toUpperCase()}${light.type.slice(1)}Light`;
  return [`  // ${mention(light.id)}`, wrap(words, `  ${name}(`, '    ')];
}

/** The reflection model, the lights, and `shade`, which evaluates the equation. The material must come first. */
export function lightingOf(scene: CompleteScene, tinted: boolean): Lines {
  const { interpolation, overflow, terms } = scene.shading;
  const lights = lightsUnder(scene.lights, terms).filter((light) => light.enabled);
  const types = LIGHT_TYPES.filter((type) => lights.some((light) => light.type === type));
  const models = modelsOf(scene);
  const glsl = combineModels(models);
  const turned = models.filter((model) => model.needsTangents);
  const isTurned = turned.map((model) => `modelIndex == ${float(indexAmong(models, model))}`).join(' || ');

  return [
    (glsl.includes('lobe(') || types.includes('spot')) && lobe,
    glsl,
    `const vec3 La = ${vec3(totalAmbient(scene))}; // the scene's ambient light and every light's`,
    '',
    '// The point being shaded, its unit vectors, and the light gathered there.',
    ['vec3 p, n, v, diffuse, specular;', ''],
    'void addLight(vec3 Ld, vec3 Ls, vec3 l, float strength) {',
    '  if (dot(n, l) <= 0.0) return; // a light behind the surface gives nothing',
    '  diffuse += strength * Ld * diffuseReflection(n, l, v);',
    '  specular += strength * Ls * specularReflection(n, l, v);',
    ['}', ''],
    types.some((type) => type !== 'directional') && [
      '// falloff holds the constant, linear and quadratic terms.',
      'float attenuation(vec3 source, vec3 falloff) {',
      '  float d = distance(source, p);',
      '  return 1.0 / max(dot(falloff, vec3(1.0, d, d * d)), 1e-20);',
      ['}', ''],
    ],
    types.map((type) => [ADDERS[type], '}', '']),
    '// The colour and opacity at a point with this unit normal.',
    `vec4 shade(vec3 point, vec3 unitNormal, int material${tinted ? ', vec3 tint' : ''}) {`,
    '  useMaterial(material);',
    tinted && ['  ka *= tint;', '  kd *= tint;'],
    ['  p = point;', '  n = unitNormal;'],
    turned.length > 0 && `  ${models.length > 1 ? `if (${isTurned}) ` : ''}findTangents(xAxis, yAxis, n, n);`,
    `  v = ${scene.camera.projection === 'orthographic' ? 'uToEye' : 'normalize(uEye - p)'};`,
    '  diffuse = specular = vec3(0.0);',
    lights.map(callOf),
    '  vec3 base = ke + ka * La + diffuse;',
    interpolation === 'gouraud' && overflow === 'clamp'
      ? '  return vec4(min(base, 1.0) + min(specular, 1.0), opacity);'
      : '  return vec4(base + specular, opacity);',
    ['}', ''],
  ];
}
