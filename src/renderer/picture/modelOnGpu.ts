import sample from '../../../shaders/sample.frag.glsl?raw';
import lobe from '../../../shaders/lobe.glsl?raw';
import { tripleAt, type Vec3 } from '../../math/vec3';
import { combineModels } from '../../reflection/combine';
import type { Inputs, Model } from '../../reflection/model';
import type { Device } from '../gpu/device';
import { runErrand } from '../gpu/errand';
import { activate } from '../gpu/program';
import { screenProgram, screenTriangle } from '../gpu/screen';
import { bindTexture, createTexture } from '../gpu/texture';
import { BATCH } from '../gpu/workload';
import { modelFiles } from '../shading/sources';

/** Unit vectors. */
export type Sample = Record<'n' | 'l' | 'v' | 'tangent', Vec3>;

/** A model's two terms. `fault` is 0, or the `modelFault` of shaders/models/authored.glsl. */
export interface Sampled {
  diffuse: Vec3;
  specular: Vec3;
  fault: number;
}

/** The samples of one draw lie in a grid of this size. */
const ACROSS = 128;
const DOWN = 64;

function bindGrid({ gl, resources }: Device): void {
  const grid = resources.use('data', 'model samples', () => {
    const results = createTexture(gl, 'uDirections', gl.RGBA32UI, 2 * ACROSS, DOWN);
    const directions = createTexture(gl, 'uDirections', gl.RGB32F, 4 * ACROSS, DOWN);
    const framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, results.value, 0);
    return {
      value: { framebuffer, directions: directions.value },
      free: () => [gl.deleteFramebuffer(framebuffer), results.free(), directions.free()],
    };
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, grid.framebuffer);
  bindTexture(gl, 'uDirections', grid.directions);
}

function draw(device: Device, model: Model, inputs: Inputs, samples: Sample[]): Sampled[] {
  const { gl } = device;
  const parameters = model.parameters?.(inputs) ?? {};
  const program = screenProgram(device, `sample ${model.glsl}`, () =>
    [lobe, ...modelFiles(combineModels([model]), parameters, 'uniform'), sample].join('\n'),
  );
  const screen = screenTriangle(device);
  const rows = Math.ceil(samples.length / ACROSS);
  const vectors = new Float32Array(12 * ACROSS * rows);
  samples.forEach(({ n, l, v, tangent }, i) => vectors.set([...n, ...l, ...v, ...tangent], 12 * i));
  bindGrid(device);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, 4 * ACROSS, rows, gl.RGB, gl.FLOAT, vectors);
  gl.viewport(0, 0, 2 * ACROSS, rows);
  activate(program, parameters, { uKd: inputs.diffuse, uKs: inputs.specular, uShininess: inputs.shininess });
  screen.draw({ program });

  const bits = new Uint32Array(8 * ACROSS * rows);
  gl.readPixels(0, 0, 2 * ACROSS, rows, gl.RGBA_INTEGER, gl.UNSIGNED_INT, bits);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  const floats = new Float32Array(bits.buffer);
  return samples.map((_, i) => ({
    diffuse: tripleAt(floats.subarray(8 * i), 0),
    specular: tripleAt(floats.subarray(8 * i + 4), 0),
    fault: bits[8 * i + 3] || bits[8 * i + 7],
  }));
}

const owner = {};

/** Runs an author's model on the GPU, in batches that are too short to trip its watchdog. */
export async function runOnGpu(model: Model, inputs: Inputs, samples: Sample[]): Promise<Sampled[]> {
  const size = Math.min(ACROSS * DOWN, Math.ceil(BATCH / 2 / (model.cost ?? 1)));
  const batches: Sampled[][] = [];
  // With no samples it is still compiled, so that its errors show.
  for (let at = 0; at < (samples.length || 1); at += size) {
    batches.push(await runErrand(owner, (device) => draw(device, model, inputs, samples.slice(at, at + size))));
  }
  return batches.flat();
}
