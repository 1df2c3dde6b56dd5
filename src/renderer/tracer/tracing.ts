import { totalAmbient } from '../../lighting/equation';
import { fingerprint } from '../../math/hash';
import { scale, ZERO } from '../../math/vec3';
import { toRgb } from '../../scene/color';
import { distinctModels } from '../../reflection/combine';
import { reflectionOf } from '../../scene/resolve';
import type { Stage } from '../../stage/stage';
import { viewOf } from '../../stage/view';
import type { Device } from '../gpu/device';
import { uploadLights } from '../shading/lights';
import { activate, type Uniforms } from '../gpu/program';
import { screenTriangle } from '../gpu/screen';
import { sizeCanvas, type Frame } from '../gpu/target';
import { bindTexture } from '../gpu/texture';
import { findLamps, lampTable } from './lamps';
import { materialTable, shelveTextures, texelTable } from './materials';
import { averageProgram, pathProgram } from './programs';
import { sumsFor, type Sums } from './sums';
import { bindTable } from './tables';
import type { World } from './world';

/** One step's result. */
export interface Step<T> {
  /** From 0 to 1, which means finished. */
  progress: number;
  /** There if the step drew a new picture. */
  picture?: T;
}

/** A picture that is refined over many calls. */
export interface Tracing {
  /** Does a short slice of work, or with `toEnd` all of it. `take` gets a picture out of the context's own canvas. */
  advance<T>(device: Device, toEnd: boolean, take: (frame: Frame) => T): Step<T>;
}

/** Where all is traced in one go, each batch has this many pixels, so that none trips the GPU's watchdog. */
const BATCH_PIXELS = 2 ** 16;

/** Showing a picture costs time too, so it is done when the samples have grown by this much. */
const SHOW_GROWTH = 1.25;

function uniformsOf({ scene }: Stage, world: World, frame: Frame): Uniforms {
  const { samples, bounces, terms } = scene.shading;
  const view = viewOf(scene.camera, frame.width / frame.height);
  const { right, up, forward, halfHeight } = view;
  return {
    uSize: [frame.width, frame.height],
    uJitter: Number(frame.antialias),
    uWindow: [scale(right, halfHeight * view.aspect), scale(up, halfHeight), scale(forward, view.distance)].flat(),
    uEyePosition: [...view.eye, Number(view.orthographic)],
    uSky: terms.ambient ? totalAmbient(scene) : ZERO,
    uBounces: bounces,
    uSampleCount: samples,
    uSampleMask: 2 ** Math.ceil(Math.log2(samples)) - 1,
    uNodeCount: world.nodeCount,
    uGrid: world.grid,
    uClearance: 4e-6 * (world.size + Math.hypot(...world.grid.slice(0, 3))),
  };
}

/** Prepares what stays the same for a whole picture. The result binds it, and returns what draws one sample's rows. */
function createSampler(stage: Stage, world: World, frame: Frame): (device: Device) => (sample: number) => void {
  const { lights, shading } = stage.scene;
  const lamps = findLamps(stage, world);
  const shelf = shelveTextures(stage);
  const surfaces = stage.parts.flatMap(({ front, back }) => [front, back]);
  const reflections = surfaces.map((surface) => reflectionOf(surface, shading));
  const models = distinctModels(reflections.map(({ model }) => model));
  const { table: materials, rows: materialRows } = materialTable(stage, shelf, lamps, models);
  const materialsKey = fingerprint(materials);
  const uniforms = { ...uniformsOf(stage, world, frame), uLampArea: lamps.reduce((sum, i) => sum + world.areas[i], 0) };
  const variant = {
    models,
    // Only their names and types count here.
    parameters: models.map((model) => model.parameters?.(reflections[0].inputs) ?? {}),
    materialRows,
    textured: shelf.size > 0,
    ramps: surfaces.some(({ ramp }, i) => ramp && reflections[i].model.takesRamp),
    lamps: lamps.length > 0,
    holes: stage.parts.some(({ oneSided }) => oneSided) || surfaces.some(({ shadowCutoff }) => shadowCutoff),
  };

  return (device) => {
    const program = pathProgram(device, variant);
    const screen = screenTriangle(device);
    const lighting = uploadLights(device, lights, true);
    bindTable(device, 'uNodes', world.id, () => world.nodes);
    bindTable(device, 'uTriangles', world.id, () => world.triangles);
    bindTable(device, 'uMaterials', materialsKey, () => materials);
    if (shelf.size || variant.holes)
      bindTable(device, 'uTexels', [...shelf.keys()].map(({ id }) => id).join(), () => texelTable(shelf));
    if (lamps.length) bindTable(device, 'uEmitters', `${world.id} ${lamps}`, () => lampTable(world, lamps));
    return (uSample) => {
      activate(program, uniforms, lighting, { uSample });
      screen.draw({ program });
    };
  };
}

/** Traces the next rows. Each pixel's samples are added in order however they are sliced, so the sum never varies. */
function traceRows(
  { gl }: Device,
  sums: Sums,
  { width, height }: Frame,
  end: number,
  draw: (sample: number) => void,
): void {
  gl.viewport(0, 0, width, height);
  gl.enable(gl.SCISSOR_TEST);
  while (sums.rows < end) {
    const [sample, row] = [Math.floor(sums.rows / height), sums.rows % height];
    const count = Math.min(height - row, end - sums.rows);
    gl.bindFramebuffer(gl.FRAMEBUFFER, sums.targets[(sample + 1) % 2].framebuffer);
    bindTexture(gl, 'uSum', sums.targets[sample % 2].texture);
    gl.scissor(0, row, width, count);
    draw(sample);
    sums.rows += count;
  }
  gl.disable(gl.SCISSOR_TEST);
}

function showAverage(device: Device, { scene }: Stage, sums: Sums, frame: Frame, samples: number): void {
  const { gl } = device;
  const program = averageProgram(device, scene.shading);
  sizeCanvas(device, frame);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.viewport(0, 0, frame.width, frame.height);
  bindTexture(gl, 'uSum', sums.targets[samples % 2].texture);
  const uBackground =
    scene.background === 'transparent' ? [0, 0, 0, 0] : [...toRgb(scene.background).map((c) => Math.min(c, 1)), 1];
  activate(program, { uSamples: samples, uBackground });
  screenTriangle(device).draw({ program });
}

export function startTracing(stage: Stage, world: World, frame: Frame): Tracing {
  const { samples } = stage.scene.shading;
  const allRows = samples * frame.height;
  let bind: ReturnType<typeof createSampler> | undefined;
  // One sample is too noisy to be better than the preview.
  let showAt = 2;

  const tracing: Tracing = {
    advance(device, toEnd, take) {
      const sums = sumsFor(device, frame);
      const draw = (bind ??= createSampler(stage, world, frame))(device);
      const trace = (rows: number): void => traceRows(device, sums, frame, Math.min(sums.rows + rows, allRows), draw);
      // New sums also follow a lost context, and the picture starts again.
      if (sums.picture !== tracing) {
        Object.assign(sums, { picture: tracing, rows: 0 });
        sums.pace.restart();
      }
      for (; toEnd && sums.rows < allRows; device.gl.flush())
        trace(Math.ceil(BATCH_PIXELS / frame.width / Math.sqrt(stage.cost ?? 1)));

      const rows = sums.pace.next();
      const done = Math.floor(sums.rows / frame.height);
      let picture;
      if ((rows || toEnd) && done >= Math.min(showAt, samples)) {
        showAt = Math.max(done + 1, done * SHOW_GROWTH);
        showAverage(device, stage, sums, frame, done);
        picture = take(frame);
        if (done === samples) return { progress: 1, picture };
      }
      if (rows) {
        trace(rows);
        sums.pace.send();
      }
      device.resources.claim();
      return { progress: Math.min(sums.rows / allRows, 0.999), picture };
    },
  };
  return tracing;
}
