import maps from '../../shaders/maps.glsl?raw';
import normalMap from '../../shaders/normal-map.glsl?raw';
import views from '../../shaders/views.frag.glsl?raw';
import { dot, scale } from '../math/vec3';
import { depthRangeOf } from '../stage/depths';
import { blockOf, mapsInUse } from '../stage/mapping';
import type { Part, Side, Stage } from '../stage/stage';
import type { View } from '../stage/view';
import { LEVEL_COLORS, NOTIONAL_MAP } from '../textures/levelColors';
import { bindMaps } from './maps';
import type { Pass } from './pass';
import type { Uniforms } from './program';
import type { LateSources } from './shaders';

// Textures and the diagnostic views, which read them too. A plain scene never loads this.

export const sources: LateSources['textures'] = { maps, normalMap, views };

/** Binds the textures of one side of a part, and returns the flags and uniforms for them. */
export function setUpTextures(
  { device, stage }: Pass,
  part: Part,
  side: Side,
): { flags: string[]; uniforms: Uniforms } {
  const { shading } = stage.scene;
  const maps = mapsInUse(part[side], shading);
  if (!Object.keys(maps).length && shading.view === 'lit') return { flags: [], uniforms: {} };
  const { flags, uniforms } = bindMaps(device, maps);
  const { width, height } = maps.map?.pyramid.levels[0] ?? NOTIONAL_MAP;
  const { strength = 0, greenDown = false } = maps.normalMap ?? {};
  const tilt = side === 'front' ? strength : -strength;
  return {
    flags,
    uniforms: {
      uMapPlacement: [1, 1, 0, 0],
      ...uniforms,
      uMapSize: [width, height],
      uBlock: blockOf(part.mesh.box),
      uNormalTilt: [tilt, greenDown ? -tilt : tilt],
    },
  };
}

export function diagnosticUniforms(view: View, { parts }: Stage): Uniforms {
  const { near, far } = depthRangeOf(view, parts);
  const start = Math.max(near, 0);
  const axis = scale(view.forward, 1 / (far - start || 1));
  return {
    uDepthPlane: [...axis, -dot(axis, view.eye) - start / (far - start || 1)],
    uLevelColors: LEVEL_COLORS.flat(),
  };
}
