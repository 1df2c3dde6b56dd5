import { totalAmbient } from '../lighting/equation';
import { dot, scale, type Vec3 } from '../math/vec3';
import { castsShadow } from '../scene/shadows';
import type { CompleteShading } from '../scene/types';
import { depthRangeOf, type DepthRange } from '../stage/depths';
import type { Stage } from '../stage/stage';
import { viewOf, type View } from '../stage/view';
import { LEVEL_COLORS } from '../textures/levelColors';
import type { Device } from './device';
import { uploadLights, type LightLayout } from './lights';
import type { Plan } from './plan';
import type { Uniforms } from './program';
import { clipRangeOf, viewProjection } from './projection';
import type { LateSources } from './shaders';
import type { Frame } from './target';

/** What all the draws of one picture share. */
export interface Pass {
  device: Device;
  stage: Stage;
  frame: Frame;
  view: View;
  clip: DepthRange;
  lights: LightLayout;
  late: LateSources;
  ambient: Vec3;
  flags: string[];
  uniforms: Uniforms;
}

function diagnosticUniforms(view: View, { parts }: Stage): Uniforms {
  const { near, far } = depthRangeOf(view, parts);
  const start = Math.max(near, 0);
  const axis = scale(view.forward, 1 / (far - start || 1));
  return {
    uDepthPlane: [...axis, -dot(axis, view.eye) - start / (far - start || 1)],
    uLevelColors: LEVEL_COLORS.flat(),
  };
}

/** The names that choose what shaders/output.glsl does. */
export const outputFlags = ({ gamma, overflow }: CompleteShading): string[] =>
  [`GAMMA_${gamma}`, `OVERFLOW_${overflow}`].map((flag) => flag.toUpperCase());

export function beginPass(device: Device, { stage, area, shadows }: Plan, frame: Frame): Pass {
  const { scene, parts } = stage;
  const { bands, view: shown } = scene.shading;
  const view = viewOf(scene.camera, frame.width / frame.height);
  const clip = clipRangeOf(view, parts);
  const casters = shadows ? scene.lights.filter(castsShadow) : [];
  const lights = uploadLights(device, scene.lights, casters);
  return {
    device,
    stage,
    frame,
    view,
    clip,
    lights: lights.layout,
    late: { area, shadows: shadows?.sources },
    ambient: totalAmbient(scene),
    flags: [...outputFlags(scene.shading), `VIEW_${shown.toUpperCase()}`],
    uniforms: {
      ...lights.uniforms,
      ...shadows?.castShadows(device, stage, casters),
      ...(shown !== 'lit' && diagnosticUniforms(view, stage)),
      uViewProjection: viewProjection(view, clip),
      uEye: view.orthographic ? [...scale(view.forward, -1), 0] : [...view.eye, 1],
      uBands: bands,
    },
  };
}
