import fragment from '../../../shaders/raster/lines.frag.glsl?raw';
import vertex from '../../../shaders/raster/lines.vert.glsl?raw';
import { OVERLAY_LINES } from '../../geometry/lines';
import { distance, scale, subtract, type Vec3 } from '../../math/vec3';
import { OVERLAYS } from '../../scene/defaults';
import type { Overlays } from '../../scene/types';
import { buffersFor } from '../gpu/buffers';
import type { RasterPass } from './pass';
import { activate, programFor } from '../gpu/program';

/** Widths are in CSS pixels. Vertex normals have the colour that n has in every figure. */
const STYLES: Record<keyof Overlays, { color: Vec3; width: number }> = {
  wireframe: { color: [0.93, 0.95, 0.98], width: 0.7 },
  faceNormals: { color: [1, 0.55, 0.35], width: 1.2 },
  vertexNormals: { color: [0.29, 0.87, 0.56], width: 1.2 },
};

/** Of the object's diagonal. */
const NORMAL_LENGTH = 0.055;

export function drawOverlays(pass: RasterPass): void {
  const { device, stage, frame, view, uniforms } = pass;
  const program = programFor(device, 'lines', () => ({ vertex, fragment }));
  program.cullFace = false;
  device.gl.polygonOffset(0, 0);
  for (const part of stage.parts) {
    for (const kind of OVERLAYS.filter((name) => part.object.overlays?.[name])) {
      const geometry = buffersFor(device, `${kind} ${part.mesh.key}`, function* () {
        const { positions, normals } = part.mesh;
        const { starts, ends } =
          kind === 'vertexNormals' ? { starts: positions, ends: normals } : yield* OVERLAY_LINES[kind](part.mesh);
        return { corner: [new Float32Array([0, -1, 0, 1, 1, -1, 1, 1]), 2], start: [starts, 3, 1], end: [ends, 3, 1] };
      });
      const width = STYLES[kind].width * frame.pixelRatio;
      activate(program, uniforms, {
        uEye: view.orthographic ? [...scale(view.forward, -1), 0] : [...subtract(view.eye, pass.origin), 1],
        uAxes: part.axes.flat(),
        uPosition: subtract(part.object.position, pass.origin),
        uNormalScale: part.normalScale,
        uNormalLength: kind === 'wireframe' ? 0 : NORMAL_LENGTH * distance(part.corners[0], part.corners[7]),
        // A few pixels' worth of depth, which is more than a slanted surface covers across a line's width.
        uLift: (12 * frame.pixelRatio * view.halfHeight) / frame.height,
        uHalfWidth: [frame.width, frame.height].map((side) => (frame.antialias ? width : Math.max(width, 1)) / side),
        uColor: STYLES[kind].color,
      });
      geometry.draw({ program, mode: device.gl.TRIANGLE_STRIP });
    }
  }
}
