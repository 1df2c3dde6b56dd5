import fragment from '../../../shaders/raster/lines.frag.glsl?raw';
import vertex from '../../../shaders/raster/lines.vert.glsl?raw';
import { scale, subtract } from '../../math/vec3';
import { liftOf, linesOf, normalLengthOf, OVERLAY_STYLES, overlaysOf } from '../../stage/overlays';
import { buffersFor } from '../gpu/buffers';
import type { RasterPass } from './pass';
import { activate, programFor } from '../gpu/program';

export function drawOverlays(pass: RasterPass): void {
  const { device, stage, frame, view, uniforms } = pass;
  const program = programFor(device, 'lines', () => ({ vertex, fragment }));
  program.cullFace = false;
  device.gl.polygonOffset(0, 0);
  for (const part of stage.parts) {
    for (const kind of overlaysOf(part)) {
      const geometry = buffersFor(device, `${kind} ${part.mesh.key}`, function* () {
        const { starts, ends } = yield* linesOf(part.mesh, kind);
        return { corner: [new Float32Array([0, -1, 0, 1, 1, -1, 1, 1]), 2], start: [starts, 3, 1], end: [ends, 3, 1] };
      });
      const width = OVERLAY_STYLES[kind].width * frame.pixelRatio;
      activate(program, uniforms, {
        uEye: view.orthographic ? [...scale(view.forward, -1), 0] : [...subtract(view.eye, pass.origin), 1],
        uAxes: part.axes.flat(),
        uPosition: subtract(part.object.position, pass.origin),
        uNormalScale: part.normalScale,
        uNormalLength: normalLengthOf(part, kind),
        uLift: liftOf(view, frame.height / frame.pixelRatio),
        uHalfWidth: [frame.width, frame.height].map((side) => (frame.antialias ? width : Math.max(width, 1)) / side),
        uColor: OVERLAY_STYLES[kind].color,
      });
      geometry.draw({ program, mode: device.gl.TRIANGLE_STRIP });
    }
  }
}
