import { expect, test } from 'vitest';
import { toGlsl } from '../../../src/codegen/glsl';
import { toOpenGl } from '../../../src/codegen/opengl';
import { checkScene } from '../../../src/scene/check';
import { HOSTILE, sceneNamed } from '../../support/hostile-scenes';

const gouraud = { interpolation: 'gouraud' };
const codeOf = (scene) => toOpenGl(checkScene({ shading: gouraud, ...scene }));
const prose = (code) => code.replace(/\n\/\/ +/g, ' ');
const point = { type: 'point', position: [1, 2, 3] };
const spot = { ...point, id: 's', type: 'spot', direction: [0, -1, 0] };

test('a scene that OpenGL can express gets no warning', () => {
  expect(codeOf({ lights: [{ ...spot, cutoff: 180, softness: 1 }] })).not.toMatch(/cannot|SPOT/);
});

test("folds the enabled lights' ambient into the light model", () => {
  const lamp = { ...point, ambient: [0.1, 0.2, 0], intensity: 2, attenuation: { linear: 0.5 } };
  const code = codeOf({ ambient: [0.1, 0.1, 0.1], lights: [{ ...lamp, enabled: false }, lamp] });
  expect(code).toContain('glLightModelfv(GL_LIGHT_MODEL_AMBIENT, (GLfloat[]){0.3, 0.5, 0.1, 1.0});');
  expect(code.match(/glLightfv?\(.*/g)).toEqual([
    'glLightfv(GL_LIGHT0, GL_POSITION, (GLfloat[]){1.0, 2.0, 3.0, 1.0});',
    'glLightfv(GL_LIGHT0, GL_DIFFUSE, (GLfloat[]){2.0, 2.0, 2.0, 1.0});',
    'glLightfv(GL_LIGHT0, GL_SPECULAR, (GLfloat[]){2.0, 2.0, 2.0, 1.0});',
    'glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, 0.5);',
  ]);
});

test('places lights after the camera, and an object as T · Rz · Ry · Rx · S', () => {
  const code = codeOf({
    objects: [{ position: [1, 0, 0], rotation: [10, 0, 30], scale: [-1, 1, 1] }],
    lights: [{ type: 'directional', direction: [0, -1, 0] }],
  });
  expect(code.match(/gluLookAt|GL_POSITION.*}|gl(Translated|Rotated|Scaled|FrontFace).*\)/g)).toEqual([
    'gluLookAt',
    'GL_POSITION, (GLfloat[]){0.0, 1.0, 0.0, 0.0}',
    'glTranslated(1.0, 0.0, 0.0)',
    'glRotated(30.0, 0.0, 0.0, 1.0)',
    'glRotated(10.0, 1.0, 0.0, 0.0)',
    'glScaled(-1.0, 1.0, 1.0)',
    'glFrontFace(GL_CW)',
    'glFrontFace(GL_CCW)',
  ]);
});

test.each([
  [{ shading: {} }, 'Lighting at each pixel', 'GL_SMOOTH'],
  [{ shading: { interpolation: 'flat' } }, 'centroid', 'glShadeModel(GL_FLAT)'],
  [{ shading: { model: 'phong' } }, "Phong's r.v"],
  [{ shading: { model: 'toon' } }, 'Toon'],
  [{ shading: { shadows: true } }, 'Shadows'],
  [{ shading: { illumination: 'global' } }, 'Global illumination'],
  [{ shading: { gamma: 'srgb' } }, 'sRGB'],
  [{ objects: [{ material: { shininess: 270 } }] }, 'Shininess above 128', 'GL_SHININESS, 128.0'],
  [{ objects: [{ material: { normalMap: 'bricks' } }] }, 'normal map of "object-1"'],
  [{ lights: Array(9).fill(point) }, 'ambient of "light-9"', 'GL_LIGHT7'],
  [{ lights: [{ ...spot, softness: 0.2 }] }, 'soft rim of "s"'],
  [{ lights: [{ ...spot, cutoff: 120 }] }, 'cutoff above 90', 'GL_SPOT_CUTOFF, 90.0'],
  [{ lights: [{ ...spot, exponent: 500 }] }, 'exponent above 128', 'GL_SPOT_EXPONENT, 128.0'],
  [{ lights: [{ ...spot, type: 'area' }] }, 'Area lights'],
])('says what it cannot express of %j', (scene, note, call = 'glEnable(GL_LIGHTING)') => {
  expect(prose(codeOf(scene))).toContain(note);
  expect(codeOf(scene)).toContain(call);
  expect(codeOf(scene)).not.toContain('GL_LIGHT8');
});

test('the GLSL says what it leaves out', () => {
  const scene = { objects: [{ material: { map: 'tiles' } }], shading: { illumination: 'global' } };
  expect(prose(toGlsl(checkScene(scene)))).toMatch(/Left out: - Shadows.*Global illumination.*colour map/);
});

test.each(HOSTILE)('%j stays inside its comment in C and GLSL', (text) => {
  const statements = (code) => code.split('\n').filter((line) => !/^ *\/\//.test(line));
  for (const write of [toOpenGl, toGlsl]) {
    const code = write(checkScene(sceneNamed(text)));
    expect(code).not.toMatch(/\\\s*$|\?\?|\*\/|\/\*|<\/script|<!--|[^\n -~]/m);
    expect(statements(code)).toEqual(statements(write(checkScene(sceneNamed('plain')))));
  }
});
