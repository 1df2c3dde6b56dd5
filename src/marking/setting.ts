import { totalAmbient } from '../lighting/equation';
import { addScaled, dot, length, normalize, scale, type Vec3 } from '../math/vec3';
import { clipRangeOf, lensOf } from '../renderer/raster/projection';
import { coefficientsOf } from '../scene/resolve';
import type { CompleteScene } from '../scene/types';
import { createOneOffRunner } from '../stage/oneOff';
import { stageOf, type Part, type Stage } from '../stage/stage';
import { viewOf } from '../stage/view';

/** The uniforms that a learner's shaders are given. Matrices are in column order. */
export type Given = Record<'uModel' | 'uView' | 'uProjection' | 'uNormalMatrix', number[]> &
  Record<'uEye' | 'uLightPosition' | 'uLightColor' | 'uAmbient' | 'uKa' | 'uKd' | 'uKs', Vec3> &
  Record<'uAttenuation' | 'uSpotDirection', Vec3> &
  Record<'uShininess' | 'uBands' | 'uSpotCutoff' | 'uSpotExponent', number>;

/** One mesh, and the uniforms for it. */
export interface Setting extends Pick<Part, 'mesh' | 'mirrored'> {
  given: Given;
}

/** A sun is a point light this many times as far off as the eye. */
const SUN = 1e4;

const run = /* @__PURE__ */ createOneOffRunner();

export const loadStage = (scene: CompleteScene): Promise<Stage> =>
  run(
    (need, occasion) => stageOf(scene, need, occasion),
    (stage) => stage,
  );

/** A scene as a learner's shaders see it: under its first light, in a picture of this shape. */
export function settingsOf({ scene, parts }: Stage, aspect: number): Setting[] {
  const view = viewOf(scene.camera, aspect);
  const [x, y, z, shift] = lensOf(view, clipRangeOf(view, parts));
  const axes = [view.right, view.up, scale(view.forward, -1)];
  const light = scene.lights.find(({ enabled }) => enabled)!;
  const direction = 'direction' in light ? normalize(light.direction) : ([0, -1, 0] as const);
  const { constant = 1, linear = 0, quadratic = 0 } = 'attenuation' in light ? light.attenuation : {};
  const shared = {
    uView: [
      ...[0, 1, 2].flatMap((k) => [...axes.map((axis) => axis[k]), 0]),
      ...axes.map((axis) => -dot(axis, view.eye)),
      1,
    ],
    uProjection: [x, 0, 0, 0, 0, y, 0, 0, 0, 0, -z, view.orthographic ? 0 : -1, 0, 0, shift, Number(view.orthographic)],
    uEye: view.eye,
    uLightPosition:
      'position' in light ? light.position : addScaled(scene.camera.target, direction, -SUN * view.distance),
    uLightColor: coefficientsOf(light).diffuse,
    uAmbient: totalAmbient(scene),
    uAttenuation: [constant, linear, quadratic] as const,
    uSpotDirection: direction,
    uSpotCutoff: light.type === 'spot' ? light.cutoff : 180,
    uSpotExponent: light.type === 'spot' ? light.exponent : 0,
    uBands: scene.shading.bands,
  };
  return parts.map(({ mesh, mirrored, matrix, axes: columns, front }) => ({
    mesh,
    mirrored,
    given: {
      ...shared,
      uModel: matrix,
      // The inverse transpose of a matrix whose columns are square to each other.
      uNormalMatrix: columns.flatMap((column) => scale(column, 1 / length(column) ** 2)),
      uKa: front.ambient,
      uKd: front.diffuse,
      uKs: front.specular,
      uShininess: front.shininess,
    },
  }));
}

/** The uniforms of shaders/learner that draw the picture itself. */
export const PLAIN = { lw_show: 0, lw_part: 0, lw_undefined: 0 };
