import { totalAmbient } from '../lighting/equation';
import { scale, ZERO, type Vec3 } from '../math/vec3';
import { toRgb } from '../scene/color';
import { coefficientsOf, type ResolvedMaterial } from '../scene/resolve';
import { completeShape } from '../scene/shapes';
import type { CompleteLight, CompleteObject, CompleteScene, Geometry } from '../scene/types';
import { viewOf } from '../stage/view';
import { sidesOf } from './facts';
import { GL_CUTOFF, GL_EXPONENT, GL_LIGHTS, hasHighlight, isCone, limitsOf } from './openglLimits';
import { comment, float, floats, joinLines, mention, type Lines } from './text';

const array = (values: readonly number[]): string => `(GLfloat[]){${floats(values)}}`;
const rgba = (color: Vec3, alpha = 1): string => array([...color, alpha]);

function cameraOf({ camera }: CompleteScene): Lines {
  const { eye, up, distance, halfHeight, orthographic } = viewOf(camera, 1);
  const range = floats([distance / 100, distance * 100]);
  return [
    ['  glMatrixMode(GL_PROJECTION);', '  glLoadIdentity();'],
    orthographic
      ? [`  double top = ${float(halfHeight)};`, `  glOrtho(-top * aspect, top * aspect, -top, top, ${range});`]
      : `  gluPerspective(${float(camera.fov)}, aspect, ${range});`,
    ['  glMatrixMode(GL_MODELVIEW);', '  glLoadIdentity();'],
    `  gluLookAt(${floats(eye)}, ${floats(camera.target)}, ${floats(up[1] > 0.01 ? [0, 1, 0] : up)});`,
  ];
}

function lightOf(light: CompleteLight, index: number): Lines {
  const set = (name: string, value: string | number): string =>
    typeof value === 'string'
      ? `  glLightfv(GL_LIGHT${index}, GL_${name}, ${value});`
      : `  glLightf(GL_LIGHT${index}, GL_${name}, ${float(value)});`;
  const { diffuse, specular } = coefficientsOf(light);
  const falloff = light.type === 'directional' ? [] : Object.entries(light.attenuation);
  return [
    ['', `  // The ${light.type} light ${mention(light.id)}`, `  glEnable(GL_LIGHT${index});`],
    set('POSITION', array(light.type === 'directional' ? [...scale(light.direction, -1), 0] : [...light.position, 1])),
    set('DIFFUSE', rgba(diffuse)),
    set('SPECULAR', rgba(specular)),
    falloff.map(([term, k]) => k !== Number(term === 'constant') && set(`${term.toUpperCase()}_ATTENUATION`, k)),
    isCone(light) && [
      set('SPOT_DIRECTION', array(light.direction)),
      set('SPOT_CUTOFF', Math.min(light.cutoff, GL_CUTOFF)),
      set('SPOT_EXPONENT', Math.min(light.exponent, GL_EXPONENT)),
    ],
  ];
}

const materialOf = (face: string, material: ResolvedMaterial, scene: CompleteScene): Lines => [
  `  glMaterialfv(${face}, GL_EMISSION, ${rgba(material.emission)});`,
  `  glMaterialfv(${face}, GL_AMBIENT, ${rgba(material.ambient)});`,
  `  glMaterialfv(${face}, GL_DIFFUSE, ${rgba(material.diffuse, material.opacity)});`,
  `  glMaterialfv(${face}, GL_SPECULAR, ${rgba(hasHighlight(material, scene) ? material.specular : ZERO)});`,
  `  glMaterialf(${face}, GL_SHININESS, ${float(Math.min(material.shininess, GL_EXPONENT))});`,
];

function describe(geometry: Geometry): string {
  if (typeof geometry === 'object' && (geometry.type === 'mesh' || geometry.type === 'model')) return geometry.type;
  const { type, segments } = completeShape(geometry);
  return segments > 1 ? `${type} of ${segments} segments` : type;
}

function objectOf(object: CompleteObject, scene: CompleteScene): Lines {
  const [front, back] = sidesOf(object, scene);
  const { position, rotation, scale: size } = object;
  const factors = typeof size === 'number' ? [size, size, size] : size;
  const mirrored = factors.filter((factor) => factor < 0).length % 2 === 1;
  const moves = [
    position.some(Boolean) && `  glTranslated(${floats(position)});`,
    ...[2, 1, 0].map(
      (k) => rotation[k] !== 0 && `  glRotated(${floats([rotation[k], ...[0, 1, 2].map((axis) => +(axis === k))])});`,
    ),
    factors.some((factor) => factor !== 1) && `  glScaled(${floats(factors)});`,
  ];
  const draw = `  drawMesh(${scene.objects.indexOf(object)});`;
  const facing = mirrored ? ['  glFrontFace(GL_CW);', draw, '  glFrontFace(GL_CCW);'] : draw;
  return [
    ['', `  // The object ${mention(object.id)}: a ${describe(object.geometry)}`],
    object.backMaterial
      ? [materialOf('GL_FRONT', front, scene), materialOf('GL_BACK', back, scene)]
      : materialOf('GL_FRONT_AND_BACK', front, scene),
    moves.some(Boolean) ? ['  glPushMatrix();', moves, facing, '  glPopMatrix();'] : facing,
  ];
}

/** A C function that draws the scene with the fixed-function pipeline, as nearly as that can. */
export function toOpenGl(scene: CompleteScene): string {
  const { background, camera, shading } = scene;
  const isOpaque = (object: CompleteObject): boolean => sidesOf(object, scene).every(({ opacity }) => opacity === 1);
  const translucent = scene.objects.filter((object) => !isOpaque(object));
  return joinLines([
    comment('Fixed-function OpenGL 1.2 in C99, for a context in its default state.'),
    limitsOf(scene),
    ['', '#include <GL/gl.h>', '#include <GL/glu.h>', ''],
    '// Yours to write: sends the normals and vertices of one object.',
    ['void drawMesh(int object);', ''],
    'void drawScene(double aspect) {',
    `  glClearColor(${floats(background === 'transparent' ? [0, 0, 0, 0] : [...toRgb(background), 1])});`,
    ['  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);', '  glEnable(GL_DEPTH_TEST);', ''],
    cameraOf(scene),
    ['', '  glEnable(GL_LIGHTING);', '  glEnable(GL_NORMALIZE);'],
    `  glShadeModel(${shading.interpolation === 'flat' ? 'GL_FLAT' : 'GL_SMOOTH'});`,
    `  glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, ${camera.projection === 'perspective' ? 'GL_TRUE' : 'GL_FALSE'});`,
    '  glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);',
    '  glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);',
    "  // The lights' ambient is added here: OpenGL would attenuate a light's own.",
    `  glLightModelfv(GL_LIGHT_MODEL_AMBIENT, ${rgba(totalAmbient(scene))});`,
    scene.lights
      .filter((light) => light.enabled)
      .slice(0, GL_LIGHTS)
      .map(lightOf),
    scene.objects.filter(isOpaque).map((object) => objectOf(object, scene)),
    translucent.length > 0 && [
      ['', '  // Translucent objects come last. Send their faces from far to near.', '  glEnable(GL_BLEND);'],
      ['  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);', '  glDepthMask(GL_FALSE);'],
      translucent.map((object) => objectOf(object, scene)),
      ['', '  glDepthMask(GL_TRUE);', '  glDisable(GL_BLEND);'],
    ],
    '}',
  ]);
}
