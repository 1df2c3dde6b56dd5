import type { Geometry, Program } from 'ogl';
import type { PreparedMesh } from '../../geometry/prepare';
import { totalAmbient } from '../../lighting/equation';
import { scale, subtract, type Vec3 } from '../../math/vec3';
import type { Work } from '../../math/work';
import { castsShadow } from '../../scene/shadows';
import type { CompleteLight } from '../../scene/types';
import type { Part, Side, Stage } from '../../stage/stage';
import { viewOf, type View } from '../../stage/view';
import type { Attributes } from '../gpu/buffers';
import type { Device } from '../gpu/device';
import { layoutOf, uploadLights, type LightLayout } from '../shading/lights';
import type { AreaSources } from '../shading/sources';
import type { ShaderSources, Uniforms } from '../gpu/program';
import { clipRangeOf, originFor, viewProjection, type Clip } from './projection';
import type { TextureSources } from './shaders';
import type { Frame } from '../gpu/target';
import { workloadOf, type Workload } from '../gpu/workload';

/** What a surface's textures add to its shader. */
export interface TextureSetup {
  flags: string[];
  uniforms: Uniforms;
  sources: TextureSources;
}

/** The code for the features that stay out of the first download. Each is there if the scene needs it. */
export interface Features {
  texturing?: {
    /** Binds one side's textures. Undefined if it needs none. */
    bindSurface(pass: RasterPass, part: Part, side: Side): TextureSetup | undefined;
    /** Binds what cuts holes in a part's shadow. */
    bindCutout(device: Device, part: Part): TextureSetup;
  };
  flat?: { source: string; attributesOf(mesh: PreparedMesh): Work<Attributes> };
  instancing?: {
    groupsOf(parts: Part[]): Part[][];
    sideOf(pass: RasterPass, mesh: Geometry, parts: Part[], side: Side): Geometry;
  };
  area?: AreaSources;
  shadows?: {
    sourcesFor(lights: LightLayout, perPixel: boolean): ShaderSources;
    /** Brings the shadow maps up to date, and binds them. */
    castShadows(pass: RasterPass): Uniforms;
  };
  drawOverlays?(pass: RasterPass): void;
  drawTranslucent?(pass: RasterPass): void;
}

/** What all the draws of one picture share. */
export interface RasterPass {
  device: Device;
  stage: Stage;
  features: Features;
  frame: Frame;
  view: View;
  clip: Clip;
  /** Meshes are placed from here. */
  origin: Vec3;
  /** The equation counts points from here: under perspective the eye, which then needs no uniform. */
  anchor: Vec3;
  casters: CompleteLight[];
  lights: LightLayout;
  workload: Workload;
  uniforms: Uniforms;
  /** The programs that it has used so far, by the part of their key that differs between surfaces. */
  programs: Map<string, Program>;
}

export function beginPass(device: Device, stage: Stage, features: Features, frame: Frame): RasterPass {
  const { scene, parts } = stage;
  const view = viewOf(scene.camera, frame.width / frame.height);
  const clip = clipRangeOf(view, parts);
  const origin = originFor(view, clip);
  const eye = subtract(view.eye, origin);
  const anchor = view.orthographic ? origin : view.eye;
  const casters = features.shadows ? scene.lights.filter(castsShadow) : [];
  const lights = layoutOf(scene.lights, casters);
  const uniforms = {
    ...uploadLights(device, scene.lights, lights.table, casters, anchor),
    La: totalAmbient(scene),
    uViewProjection: viewProjection({ ...view, eye }, clip),
    uAnchor: subtract(anchor, origin),
    uToEye: scale(view.forward, -1),
  };
  const workload = workloadOf(stage);
  const pass = {
    device,
    stage,
    features,
    frame,
    view,
    clip,
    origin,
    anchor,
    casters,
    lights,
    workload,
    uniforms,
    programs: new Map(),
  };
  Object.assign(uniforms, features.shadows?.castShadows(pass));
  return pass;
}
