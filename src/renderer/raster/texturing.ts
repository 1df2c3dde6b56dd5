import coordinates from '../../../shaders/textures/coordinates.glsl?raw';
import maps from '../../../shaders/textures/maps.glsl?raw';
import normalMap from '../../../shaders/textures/normal-map.glsl?raw';
import ramp from '../../../shaders/textures/ramp.glsl?raw';
import views from '../../../shaders/textures/views.frag.glsl?raw';
import { dot, scale, subtract } from '../../math/vec3';
import { depthRangeOf } from '../../stage/depths';
import { blockOf, mapsInUse, placeTexture, UNPLACED } from '../../stage/mapping';
import type { Part, Side, Surface } from '../../stage/stage';
import { LEVEL_COLORS, NOTIONAL_MAP } from '../../textures/levelColors';
import type { Device } from '../gpu/device';
import { bindMaps } from './maps';
import type { RasterPass, TextureSetup } from './pass';
import type { Uniforms } from '../gpu/program';

// Textures and the diagnostic views, which read them too. A plain scene never loads this.

function bind(device: Device, part: Part, used: Surface['maps'], cutoff: number): TextureSetup {
  const { flags, uniforms } = bindMaps(device, used);
  return {
    flags: cutoff ? [...flags, 'ALPHA_MASK'] : flags,
    uniforms: {
      uMapPlacement: placeTexture(UNPLACED).flat(),
      ...uniforms,
      uBlock: blockOf(part.mesh.box),
      uCutoff: cutoff,
    },
    sources: { vertex: coordinates, fragment: `${maps}\n${normalMap}`, ramp: used.ramp && ramp, views },
  };
}

const depthPlanes = new WeakMap<RasterPass, number[]>();

function diagnosticUniforms(pass: RasterPass, { map }: Surface['maps']): Uniforms {
  if (!depthPlanes.has(pass)) {
    const { view, stage, anchor } = pass;
    const { near, far } = depthRangeOf(view, stage.parts);
    const start = Math.max(near, 0);
    const axis = scale(view.forward, 1 / (far - start || 1));
    depthPlanes.set(pass, [...axis, -dot(axis, subtract(view.eye, anchor)) - start / (far - start || 1)]);
  }
  const { width, height } = map?.pyramid.levels[0] ?? NOTIONAL_MAP;
  return { uDepthPlane: depthPlanes.get(pass)!, uLevelColors: LEVEL_COLORS.flat(), uMapSize: [width, height] };
}

export function bindSurface(pass: RasterPass, part: Part, side: Side): TextureSetup | undefined {
  const { shading } = pass.stage.scene;
  const used = mapsInUse(part[side], shading);
  if (!Object.keys(used).length && shading.view === 'lit') return undefined;
  const setup = bind(pass.device, part, used, part[side].cutoff);
  const { strength = 0, greenDown = false } = used.normalMap ?? {};
  const tilt = side === 'front' ? strength : -strength;
  setup.uniforms.uNormalTilt = [tilt, greenDown ? -tilt : tilt];
  if (shading.view !== 'lit') Object.assign(setup.uniforms, diagnosticUniforms(pass, used));
  return setup;
}

export const bindCutout = (device: Device, part: Part): TextureSetup =>
  bind(device, part, { map: part.front.maps.map }, part.front.shadowCutoff);
