import { totalAmbient } from '../lighting/equation';
import { scale, type Vec3 } from '../math/vec3';
import { castsShadow } from '../scene/shadows';
import type { CompleteShading } from '../scene/types';
import type { DepthRange } from '../stage/depths';
import type { Stage } from '../stage/stage';
import { viewOf, type View } from '../stage/view';
import type { Device } from './device';
import { needsOfLights, uploadLights, type UploadedLights } from './lights';
import type { Plan } from './plan';
import type { Uniforms } from './program';
import { clipRangeOf, lensOf, viewProjection } from './projection';
import { flagsOf, type LateSources } from './shaders';
import { eyeSpaceOf, WORLD, type Space } from './space';
import type { Frame } from './target';
import { workloadOf, type Workload } from './workload';

/** What all the draws of one picture share. */
export interface Pass {
  device: Device;
  stage: Stage;
  frame: Frame;
  view: View;
  clip: DepthRange;
  space: Space;
  lights: UploadedLights;
  texturing: Plan['texturing'];
  late: LateSources;
  workload: Workload;
  ambient: Vec3;
  flags: string[];
  uniforms: Uniforms;
}

/** The names that choose what shaders/output.glsl does. */
export const outputFlags = ({ gamma, overflow }: CompleteShading): string[] =>
  [`GAMMA_${gamma}`, `OVERFLOW_${overflow}`].map((flag) => flag.toUpperCase());

export function beginPass(device: Device, plan: Plan, frame: Frame): Pass {
  const { stage, texturing, area, shadows } = plan;
  const { scene, parts } = stage;
  const { bands, view: shown } = scene.shading;
  const view = viewOf(scene.camera, frame.width / frame.height);
  const clip = clipRangeOf(view, parts);
  const casters = shadows ? scene.lights.filter(castsShadow) : [];
  // In software WebGL each uniform costs time, to compile and to read. Shadows, maps and overlays need the world.
  const fromEye = !view.orthographic && !shadows && !texturing && !plan.drawOverlays;
  const space = fromEye ? eyeSpaceOf(view) : WORLD;
  const lights = uploadLights(device, scene.lights, casters, space);
  return {
    device,
    stage,
    frame,
    view,
    clip,
    space,
    lights,
    texturing,
    late: { textures: texturing?.sources, area, shadows: shadows?.sources },
    workload: workloadOf(scene),
    ambient: totalAmbient(scene),
    flags: [
      ...outputFlags(scene.shading),
      `VIEW_${shown.toUpperCase()}`,
      ...flagsOf({
        ORTHOGRAPHIC: view.orthographic,
        EYE_SPACE: fromEye,
        SOLE_LIGHT: lights.sole,
        ...needsOfLights(scene.lights),
      }),
    ],
    uniforms: {
      ...lights.uniforms,
      ...shadows?.castShadows(device, stage, casters),
      ...(shown !== 'lit' && texturing?.diagnosticUniforms(view, stage)),
      ...(fromEye
        ? { uLens: lensOf(view, clip) }
        : {
            uViewProjection: viewProjection(view, clip),
            uEye: view.orthographic ? scale(view.forward, -1) : view.eye,
          }),
      uBands: bands,
    },
  };
}
