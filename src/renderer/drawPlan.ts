import { toRgb } from '../scene/color';
import { depthRangeOf } from '../stage/depths';
import { meshBuffers } from './buffers';
import type { Device } from './device';
import { beginPass, type Pass } from './pass';
import type { Plan } from './plan';
import { isTranslucent, prepareSide } from './surface';
import { bindTarget, present, sizeCanvas, type Frame } from './target';

function drawOpaque(pass: Pass): void {
  const { device, stage, view, clip } = pass;
  for (const part of stage.parts) {
    const hidesBack =
      part.mesh.solid && !isTranslucent(pass, part, 'front') && depthRangeOf(view, [part]).near >= clip.near;
    for (const side of hidesBack ? (['front'] as const) : (['front', 'back'] as const)) {
      if (isTranslucent(pass, part, side)) continue;
      const geometry = meshBuffers(device, part.mesh, stage.scene.shading.interpolation === 'flat');
      geometry.draw({ program: prepareSide(pass, part, side) });
    }
  }
}

/** Draws a picture into the context's own canvas. */
export function drawPlan(device: Device, plan: Plan, frame: Frame): void {
  const { gl } = device;
  const { background } = plan.stage.scene;
  const pass = beginPass(device, plan, frame);
  sizeCanvas(device, frame);
  bindTarget(device, frame);
  if (background === 'transparent') gl.clearColor(0, 0, 0, 0);
  else gl.clearColor(...toRgb(background), 1);
  gl.renderer.enable(gl.POLYGON_OFFSET_FILL);
  gl.renderer.setDepthMask(true);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  drawOpaque(pass);
  plan.drawOverlays?.(pass);
  plan.drawTranslucent?.(pass);
  present(device, frame);
}
