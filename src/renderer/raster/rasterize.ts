import { memo } from '../../math/memo';
import { toRgb } from '../../scene/color';
import { depthRangeOf } from '../../stage/depths';
import type { Part, Stage } from '../../stage/stage';
import type { Device } from '../gpu/device';
import { meshBuffers } from './meshes';
import { beginPass, type Features, type RasterPass } from './pass';
import { drawSide, isTranslucent } from './surface';
import { bindTarget, present, sizeCanvas, type Frame } from '../gpu/target';

const eachAlone = /* @__PURE__ */ memo((parts: Part[]) => parts.map((part) => [part]));

/** A closed, opaque mesh that is seen from outside shows none of its back faces. */
const hideBacks = (pass: RasterPass, parts: Part[]): boolean =>
  parts[0].mesh.solid &&
  !parts[0].front.cutoff &&
  !isTranslucent(pass, parts[0], 'front') &&
  (pass.clip.isClear || depthRangeOf(pass.view, parts).near >= pass.clip.near);

/** A convex object on its own, such as a swatch, has nothing to hide behind. */
function needsDepth(pass: RasterPass): boolean {
  const { parts } = pass.stage;
  const { drawOverlays, drawTranslucent } = pass.features;
  return !(parts.length === 1 && parts[0].mesh.convex && hideBacks(pass, parts) && !drawOverlays && !drawTranslucent);
}

function drawOpaque(pass: RasterPass, depth: boolean): void {
  for (const parts of (pass.features.instancing?.groupsOf ?? eachAlone)(pass.stage.parts)) {
    const [first] = parts;
    for (const side of first.oneSided || hideBacks(pass, parts) ? (['front'] as const) : (['front', 'back'] as const)) {
      if (!isTranslucent(pass, first, side)) drawSide(pass, meshBuffers(pass, first.mesh), parts, side, depth);
    }
  }
}

/** Draws a picture into the context's own canvas. */
export function rasterize(device: Device, stage: Stage, features: Features, frame: Frame): void {
  const { gl } = device;
  const { background } = stage.scene;
  const pass = beginPass(device, stage, features, frame);
  sizeCanvas(device, frame);
  const depth = needsDepth(pass);
  bindTarget(device, frame, depth);
  if (background === 'transparent') gl.clearColor(0, 0, 0, 0);
  else gl.clearColor(...toRgb(background), 1);
  gl.renderer[depth ? 'enable' : 'disable'](gl.POLYGON_OFFSET_FILL);
  gl.renderer.setDepthMask(true);
  gl.clear(gl.COLOR_BUFFER_BIT | (depth ? gl.DEPTH_BUFFER_BIT : 0));
  drawOpaque(pass, depth);
  features.drawOverlays?.(pass);
  features.drawTranslucent?.(pass);
  present(device, frame);
}

/** Has the GPU find the memory for a frame, and does not wait for it. */
export function drawNothing(device: Device, frame: Frame): void {
  sizeCanvas(device, frame);
  bindTarget(device, frame, false, false);
  device.gl.clear(device.gl.COLOR_BUFFER_BIT);
  present(device, frame);
  device.gl.flush();
}
