import mainFragment from '../../../shaders/learner/main.frag.glsl?raw';
import mainVertex from '../../../shaders/learner/main.vert.glsl?raw';
import shared from '../../../shaders/learner/shared.glsl?raw';
import type { PreparedMesh } from '../../geometry/prepare';
import { MAX_STEPS } from '../../glsl/limits';
import { canReadWebGl, SCRAMBLED } from '../../textures/scrambling';
import { buffersFor } from '../gpu/buffers';
import { readPictureLater } from '../gpu/copy';
import type { Device } from '../gpu/device';
import { holdOn, runErrand } from '../gpu/errand';
import { pause } from '../gpu/patience';
import { activate, programFor, type ShaderSources, type Uniforms } from '../gpu/program';
import { bindTarget, present, sizeCanvas, type Frame } from '../gpu/target';
import { drawInBatches, PLAIN_VERTEX } from '../gpu/workload';
import { smoothAttributes } from '../raster/meshes';

// Drawing with a learner's whole shaders, in place of the library's.

/** One mesh, in a rectangle of the picture. Rectangles are x, y, width and height, from the bottom left. */
export interface Draw {
  mesh: PreparedMesh;
  mirrored: boolean;
  uniforms: Uniforms;
  viewport: [number, number, number, number];
  /** Nothing is drawn outside this. */
  scissor?: [number, number, number, number];
}

export interface Job extends Omit<Frame, 'pixelRatio'> {
  /** As src/glsl/shader writes them. */
  shaders: ShaderSources;
  /** The most work that a pixel or a vertex can take, where Blinn's model takes 1. */
  cost: number;
  background: readonly number[];
  draws: Draw[];
}

function draw(device: Device, { shaders, cost, background, draws, ...size }: Job): ReturnType<typeof readPictureLater> {
  const { gl } = device;
  const frame = { ...size, pixelRatio: 1 };
  const around = (code: string, main: string): string =>
    [`#define LW_MAX_STEPS ${MAX_STEPS}`, shared, code, main].join('\n');
  const program = programFor(device, `own ${shaders.vertex} ${shaders.fragment}`, () => ({
    vertex: around(shaders.vertex, mainVertex),
    fragment: around(shaders.fragment, mainFragment),
  }));
  const geometries = draws.map(({ mesh }) => buffersFor(device, mesh.key, () => smoothAttributes(mesh)));
  sizeCanvas(device, frame);
  bindTarget(device, frame, true);
  gl.clearColor(background[0], background[1], background[2], background[3]);
  gl.polygonOffset(0, 0);
  gl.renderer.setDepthMask(true);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  draws.forEach(({ mirrored, uniforms, viewport, scissor }, i) => {
    gl.viewport(...viewport);
    program.frontFace = mirrored ? gl.CW : gl.CCW;
    activate(program, uniforms);
    if (scissor) {
      gl.enable(gl.SCISSOR_TEST);
      gl.scissor(...scissor);
    }
    drawInBatches(device, geometries[i], program, { pixel: scissor ? 0 : cost, vertex: PLAIN_VERTEX + cost }, frame);
    gl.disable(gl.SCISSOR_TEST);
  });
  present(device, frame);
  // Bytes that stand for numbers must not be divided by alpha.
  return readPictureLater(device, frame, true);
}

const owner = {};

/** Pictures take turns, since they share the buffer that they are read through. */
let turn: Promise<unknown> = Promise.resolve();

let readable: WeakRef<Device> | undefined;

async function drawInTurn(job: Job): Promise<ImageData> {
  const late = await runErrand(owner, (device) => {
    if (readable?.deref() !== device && !canReadWebGl(device.gl))
      throw new Error(`Could not read the picture: ${SCRAMBLED}.`);
    readable = new WeakRef(device);
    const drawn = draw(device, job);
    device.resources.claim();
    return drawn;
  });
  for (; ; await pause()) {
    const picture = late(false);
    if (picture) return picture;
    holdOn(owner);
  }
}

/** Draws front faces only, and never makes the page wait. If the code does not compile, the error has the driver's `logs`. */
export function drawWithShaders(job: Job): Promise<ImageData> {
  const picture = turn.then(() => drawInTurn(job));
  turn = picture.catch(() => {});
  return picture;
}
