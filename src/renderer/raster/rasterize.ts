import { toRgb } from '../../scene/color';
import { depthRangeOf } from '../../stage/depths';
import type { Part, Stage } from '../../stage/stage';
import { meshBuffers } from '../gpu/buffers';
import type { Device } from '../gpu/device';
import { beginPass, type Features, type RasterPass } from './pass';
import { isTranslucent, prepareSide } from './surface';
import { bindTarget, present, sizeCanvas, type Frame } from '../gpu/target';
import { drawInBatches } from '../gpu/workload';

/** A closed, opaque mesh that is seen from outside shows none of its back faces. */
const hidesBack = (pass: RasterPass, part: Part): boolean =>
  part.mesh.solid &&
  !part.front.cutoff &&
  !isTranslucent(pass, part, 'front') &&
  depthRangeOf(pass.view, [part]).near >= pass.clip.near;

/** A convex object on its own, such as a swatch, has nothing to hide behind. */
function needsDepth(pass: RasterPass): boolean {
  const { parts } = pass.stage;
  const { drawOverlays, drawTranslucent } = pass.features;
  return !(
    parts.length === 1 &&
    parts[0].mesh.convex &&
    hidesBack(pass, parts[0]) &&
    !drawOverlays &&
    !drawTranslucent
  );
}

function drawOpaque(pass: RasterPass, depth: boolean): void {
  const { device, stage } = pass;
  for (const part of stage.parts) {
    for (const side of part.oneSided || hidesBack(pass, part) ? (['front'] as const) : (['front', 'back'] as const)) {
      if (isTranslucent(pass, part, side)) continue;
      const geometry = meshBuffers(device, part.mesh, stage.scene.shading.interpolation === 'flat');
      drawInBatches(device, geometry, prepareSide(pass, part, side, depth), pass.workload, pass.frame);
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
