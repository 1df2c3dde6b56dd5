import { sidesOfArea } from '../lighting/area';
import { totalAmbient } from '../lighting/equation';
import { coneOf } from '../lighting/incidence';
import { normalize, scale, type Vec3 } from '../math/vec3';
import { LIGHT_TYPES } from '../scene/defaults';
import { coefficientsOf } from '../scene/resolve';
import type { CompleteLight, CompleteScene, Light, ReflectionModel } from '../scene/types';
import { float, floats, mention, wrap, type Lines } from './text';

// The equation of shaders/, written for one scene so that nothing unused is left in it.

export const vec3 = (v: Vec3): string => `vec3(${v.every((x) => x === v[0]) ? float(v[0]) : floats(v)})`;

/** The lines of a constant array's entries: each a comment, then a constructor. */
export const entries = (type: string, items: { note: string; values: string[] }[]): Lines =>
  items.map(({ note, values }, i) => {
    const end = i + 1 < items.length ? '),' : ')';
    const words = values.map((value, k) => value + (k + 1 < values.length ? ',' : end));
    return [`  // ${note}`, wrap(words, `  ${type}(`, '    ')];
  });

const FALLOFF = '  vec3 falloff; // constant, linear, quadratic';

const KINDS: Record<Light['type'], { name: string; fields: string[]; loop: string[] }> = {
  directional: {
    name: 'DirectionalLight',
    fields: ['  vec3 l; // the unit vector towards the light'],
    loop: ['addLight(light.diffuse, light.specular, light.l, 1.0, n, v, m, sum);'],
  },
  point: {
    name: 'PointLight',
    fields: ['  vec3 position;', FALLOFF],
    loop: [
      'vec3 l = normalize(light.position - p);',
      'float a = attenuation(light.falloff, distance(light.position, p));',
      'addLight(light.diffuse, light.specular, l, a, n, v, m, sum);',
    ],
  },
  spot: {
    name: 'SpotLight',
    fields: [
      '  vec3 position, axis;',
      FALLOFF,
      '  float edge, rim; // the cosine of the cutoff; the soft rim, in cosines',
      '  float exponent;',
    ],
    loop: [
      'vec3 l = normalize(light.position - p);',
      'float a = attenuation(light.falloff, distance(light.position, p));',
      'float c = dot(-l, light.axis);',
      'float s = smoothstep(0.0, 1.0, (c - light.edge) / max(light.rim, 1e-12));',
      's *= lobe(c, light.exponent);',
      'addLight(light.diffuse, light.specular, l, a * s, n, v, m, sum);',
    ],
  },
  area: {
    name: 'AreaLight',
    fields: ['  vec3 position, width, height; // the centre and the two sides', FALLOFF],
    loop: [
      '// The average of 64 point lights, no two in one row or column.',
      'for (int k = 0; k < 64; k++) {',
      '  vec2 st = (vec2(k, (27 * k + 13) % 64) + 0.5) / 64.0 - 0.5;',
      '  vec3 q = light.position + st.s * light.width + st.t * light.height;',
      '  float a = attenuation(light.falloff, distance(q, p)) / 64.0;',
      '  addLight(light.diffuse, light.specular, normalize(q - p), a, n, v, m, sum);',
      '}',
    ],
  },
};

function valuesOf(light: CompleteLight): string[] {
  const { diffuse, specular } = coefficientsOf(light);
  if (light.type === 'directional') return [diffuse, specular, normalize(scale(light.direction, -1))].map(vec3);
  const { constant, linear, quadratic } = light.attenuation;
  const shape = light.type === 'area' ? sidesOfArea(light) : light.type === 'spot' ? [normalize(light.direction)] : [];
  const vectors = [diffuse, specular, light.position, ...shape, [constant, linear, quadratic] as const].map(vec3);
  if (light.type !== 'spot') return vectors;
  const { outer, inner, exponent } = coneOf(light);
  return [...vectors, ...[outer, inner - outer, exponent].map(float)];
}

const HALFWAY = '  vec3 h = normalize(l + v);';

const HIGHLIGHTS: Record<ReflectionModel, string[]> = {
  lambert: [],
  phong: ['  vec3 r = reflect(-l, n);', '  float f = lobe(dot(r, v), m.shininess);'],
  blinn: [HALFWAY, '  float f = lobe(dot(n, h), m.shininess);'],
  toon: [HALFWAY, '  float f = step(0.5, lobe(dot(n, h), m.shininess));'],
};

/** The lights as constants, and `shade`, which evaluates the equation at one point. `Material` must come first. */
export function lightingOf(scene: CompleteScene, tinted: boolean): Lines {
  const { model, bands, interpolation, overflow } = scene.shading;
  const groups = LIGHT_TYPES.map((type) => ({
    ...KINDS[type],
    type,
    list: `${type.toUpperCase()}_LIGHTS`,
    lights: scene.lights.filter((light) => light.enabled && light.type === type),
  })).filter(({ lights }) => lights.length);
  const shines = model !== 'lambert';
  const diffuse = 'm.ambient * AMBIENT + m.diffuse * sum.diffuse';

  return [
    `const vec3 AMBIENT = ${vec3(totalAmbient(scene))}; // the scene's and every light's`,
    '',
    groups.map(({ name, fields, list, lights }) => [
      [`struct ${name} {`, '  vec3 diffuse, specular;', fields, '};'],
      `const ${name} ${list}[${lights.length}] = ${name}[](`,
      entries(
        name,
        lights.map((light) => ({ note: mention(light.id), values: valuesOf(light) })),
      ),
      [');', ''],
    ]),
    (shines || groups.some(({ type }) => type === 'spot')) && [
      '// GLSL leaves pow(0, 0) undefined; here it is 1.',
      'float lobe(float cosine, float exponent) {',
      '  return exponent > 0.0 ? pow(clamp(cosine, 0.0, 1.0), exponent) : 1.0;',
      ['}', ''],
    ],
    groups.some(({ type }) => type !== 'directional') && [
      'float attenuation(vec3 falloff, float d) {',
      '  return 1.0 / max(dot(falloff, vec3(1.0, d, d * d)), 1e-20);',
      ['}', ''],
    ],
    ['struct Sum { vec3 diffuse, specular; };', ''],
    'void addLight(vec3 diffuse, vec3 specular, vec3 l, float strength,',
    '              vec3 n, vec3 v, Material m, inout Sum sum) {',
    '  float nDotL = dot(n, l);',
    '  if (nDotL <= 0.0) return; // a light behind the surface gives nothing',
    model === 'toon' && `  nDotL = min(ceil(nDotL * ${float(bands)}) / ${float(bands)}, 1.0);`,
    '  sum.diffuse += strength * diffuse * nDotL;',
    shines && [HIGHLIGHTS[model], '  sum.specular += strength * specular * f;'],
    ['}', ''],
    '// The colour and opacity at the point p, whose unit normal is n.',
    `vec4 shade(vec3 p, vec3 n, Material m${tinted ? ', vec3 tint' : ''}) {`,
    `  vec3 v = ${scene.camera.projection === 'orthographic' ? 'uToEye' : 'normalize(uEye - p)'};`,
    '  Sum sum = Sum(vec3(0.0), vec3(0.0));',
    groups.map(({ name, list, loop }) => [
      `  for (int i = 0; i < ${list}.length(); i++) {`,
      `    ${name} light = ${list}[i];`,
      loop.map((line) => `    ${line}`),
      '  }',
    ]),
    `  vec3 base = m.emission + ${tinted ? `tint * (${diffuse})` : diffuse};`,
    '  vec3 highlight = m.specular * sum.specular;',
    interpolation === 'gouraud' && overflow === 'clamp'
      ? '  return vec4(min(base, 1.0) + min(highlight, 1.0), m.opacity);'
      : '  return vec4(base + highlight, m.opacity);',
    ['}', ''],
  ];
}
