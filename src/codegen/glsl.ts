import { normalize, subtract } from '../math/vec3';
import type { CompleteScene, CompleteShading } from '../scene/types';
import { aboutMaps, beyondLighting, hasColors, modelsOf } from './facts';
import { lightingOf } from './glslLighting';
import { materialsOf } from './glslMaterials';
import { comment, commentList, floats, joinLines, type Lines } from './text';

const PLACES = { flat: 'once a face', gouraud: 'at each vertex', phong: 'at each pixel' };

const LIMITS: Record<CompleteShading['overflow'], string[]> = {
  clamp: ['  vec3 rgb = min(lit.rgb, 1.0);'],
  compress: [
    '  vec3 excess = max(lit.rgb - 0.75, 0.0); // bent so that it never reaches 1',
    '  vec3 rgb = min(lit.rgb, 0.75) + 0.25 * excess / (excess + 0.25);',
  ],
  mark: [
    '  bool over = any(greaterThan(lit.rgb, vec3(1.001)));',
    '  vec3 rgb = over ? vec3(1.0, 0.0, 1.0) : min(lit.rgb, 1.0);',
  ],
};

function headerOf(scene: CompleteScene, front: string, back: string): Lines {
  const { camera, objects, shading } = scene;
  const flat = shading.interpolation === 'flat';
  const models = modelsOf(scene);
  const left = [...beyondLighting(scene), aboutMaps(scene, 'map', (names) => `The colour map of ${names}.`)];
  return [
    comment(
      `${models.length > 1 ? `${models.length} reflection models` : models[0].title}, evaluated ${PLACES[shading.interpolation]}, in GLSL ES 3.00. ` +
        'Two shaders follow. Each starts at its #version line.',
    ),
    commentList('The host supplies these attributes:', [
      "position: the vertex, in the mesh's own space.",
      flat ? "normal: the face's normal, at all of its corners." : "normal: the vertex's normal.",
      flat && "centre: the face's centroid, at all of its corners.",
      objects.some(hasColors) && `color: the ${flat ? "face's mean" : "vertex's"} colour; white for a mesh with none.`,
    ]),
    commentList('And these uniforms:', [
      'uModel: from the mesh to the world.',
      "uNormalMatrix: the inverse transpose of uModel's upper 3 x 3.",
      'uViewProjection: from the world to clip space.',
      camera.projection === 'orthographic'
        ? `uToEye: the unit vector to the eye, here (${floats(normalize(subtract(camera.position, camera.target)))}).`
        : `uEye: the eye in the world, here (${floats(camera.position)}).`,
      front.includes('uMaterial') && "uMaterial: the object's number in useMaterial.",
      back !== front && 'uBackMaterial: the same for its back faces.',
    ]),
    '//',
    comment(
      'Fronts are counter-clockwise, or clockwise for a mirrored object. The colour comes multiplied by alpha: ' +
        'draw translucent faces last, far to near, and blend with ONE, ONE_MINUS_SRC_ALPHA.',
    ),
    left.some(Boolean)
      ? commentList('Left out:', left)
      : ['//', comment('Shadows, global illumination and textures are never written; this scene has none.')],
  ];
}

/** A vertex and a fragment shader that light this scene with no help from the library. Its models must have loaded. */
export function toGlsl(scene: CompleteScene): string {
  const { interpolation, overflow, gamma } = scene.shading;
  const perPixel = interpolation === 'phong';
  const flat = interpolation === 'flat';
  const tinted = scene.objects.some(hasColors);
  const tint = tinted ? `, ${perPixel ? 'vColor' : 'color'}` : '';
  const { declarations, front, back } = materialsOf(scene);
  const lighting = [
    `uniform vec3 ${scene.camera.projection === 'orthographic' ? 'uToEye' : 'uEye'};`,
    declarations,
    lightingOf(scene, tinted),
  ];
  const varyings = perPixel ? `vec3 vPosition, vNormal${tint};` : 'vec4 vFront, vBack;';
  const start = (name: string): Lines => ['', `// ---------- ${name} shader ----------`, '#version 300 es'];

  return joinLines([
    headerOf(scene, front, back),
    start('Vertex'),
    `in vec3 position, normal${flat ? ', centre' : ''}${tinted ? ', color' : ''};`,
    `out ${varyings}`,
    'uniform mat4 uModel, uViewProjection;',
    'uniform mat3 uNormalMatrix;',
    perPixel ? '' : lighting,
    'void main() {',
    perPixel
      ? [
          '  vPosition = (uModel * vec4(position, 1.0)).xyz;',
          '  vNormal = uNormalMatrix * normal;',
          tinted && '  vColor = color;',
        ]
      : [
          `  vec3 point = (uModel * vec4(${flat ? 'centre' : 'position'}, 1.0)).xyz;`,
          '  vec3 outward = normalize(uNormalMatrix * normal);',
          `  vFront = shade(point, outward, ${front}${tint});`,
          `  vBack = shade(point, -outward, ${back}${tint});`,
        ],
    '  gl_Position = uViewProjection * uModel * vec4(position, 1.0);',
    '}',
    start('Fragment'),
    'precision highp float;',
    `in ${varyings}`,
    'out vec4 fragColor;',
    perPixel ? lighting : '',
    'void main() {',
    perPixel
      ? [
          '  vec3 facing = normalize(gl_FrontFacing ? vNormal : -vNormal);',
          back !== front && `  int material = gl_FrontFacing ? ${front} : ${back};`,
          `  vec4 lit = shade(vPosition, facing, ${back === front ? front : 'material'}${tint});`,
        ]
      : '  vec4 lit = gl_FrontFacing ? vFront : vBack;',
    LIMITS[overflow],
    gamma === 'srgb' && [
      '  rgb = mix(1.055 * pow(rgb, vec3(1.0 / 2.4)) - 0.055, 12.92 * rgb,',
      '            lessThanEqual(rgb, vec3(0.0031308))); // to sRGB',
    ],
    '  fragColor = lit.a * vec4(rgb, 1.0);',
    '}',
  ]);
}
