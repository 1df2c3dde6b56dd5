import mapVertex from '../../../shaders/shadows/map.vert.glsl?raw';
import perPixel from '../../../shaders/shadows/per-pixel.glsl?raw';
import perVertexFragment from '../../../shaders/shadows/per-vertex.frag.glsl?raw';
import perVertexVertex from '../../../shaders/shadows/per-vertex.vert.glsl?raw';
import projection from '../../../shaders/shadows/projection.glsl?raw';
import visibility from '../../../shaders/shadows/visibility.glsl?raw';
import type { CompleteLight } from '../../scene/types';
import { shapeOf, type Stage } from '../../stage/stage';
import { meshBuffers } from '../buffers';
import type { Device } from '../device';
import { checkFramebuffer } from '../memory';
import { activate, programFor, type Uniforms } from '../program';
import type { ShadowSources } from '../shaders';
import { bindTexture } from '../texture';
import { drawInBatches, PLAIN_VERTEX } from '../workload';
import { fitLight, LAYER_SIZE, type Fit } from './fit';

export const sources: ShadowSources = {
  visibility: `${projection}\n${visibility}`,
  perPixel,
  perVertexVertex,
  perVertexFragment,
};

/** An area light draws a mesh up to 384 times. With this many indices, those must not all go in one batch. */
const MANY_INDICES = 30_000;

/** The part of a light that its shadows depend on. */
function placeOf(light: CompleteLight): string {
  const { type, position, direction, cutoff, width, height } = light as unknown as Record<string, unknown>;
  return [type, position, direction, cutoff, width, height].join();
}

/** One depth texture holds every light's maps. `drawn` tells, by first layer, what each run of layers shows. */
interface Maps {
  texture: WebGLTexture;
  framebuffer: WebGLFramebuffer;
  drawn: Map<number, Fit>;
}

function mapsWith({ gl, resources }: Device, layers: number): Maps {
  return resources.useOwn(`shadow maps ${layers}`, (reserve) => {
    reserve(4 * LAYER_SIZE ** 2 * layers);
    const maps = { texture: gl.createTexture(), framebuffer: gl.createFramebuffer(), drawn: new Map() };
    const target = gl.TEXTURE_2D_ARRAY;
    bindTexture(gl, 'uShadowMaps', maps.texture, target);
    gl.texStorage3D(target, 1, gl.DEPTH_COMPONENT32F, LAYER_SIZE, LAYER_SIZE, layers);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(target, gl.TEXTURE_COMPARE_MODE, gl.COMPARE_REF_TO_TEXTURE);
    const free = (): void => {
      gl.deleteFramebuffer(maps.framebuffer);
      gl.deleteTexture(maps.texture);
    };
    gl.bindFramebuffer(gl.FRAMEBUFFER, maps.framebuffer);
    gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, maps.texture, 0, 0);
    return { value: maps, free, finish: () => checkFramebuffer(gl) };
  });
}

function drawMaps(device: Device, maps: Maps, fit: Fit, firstLayer: number, flat: boolean): void {
  const { gl } = device;
  const program = programFor(device, 'shadow map', () => ({
    vertex: `#define CASTERS 1\n${projection}\n${mapVertex}`,
    fragment: 'void main() {}',
  }));
  program.cullFace = false;
  const { offsets, tilesPerSide: side, drawn } = fit;
  const size = LAYER_SIZE / side;
  const uCasters = [...fit.rows, 0, 0, 0, 0];
  gl.bindFramebuffer(gl.FRAMEBUFFER, maps.framebuffer);
  gl.polygonOffset(0, 0);
  gl.renderer.setDepthMask(true);
  for (let tile = 0; tile < fit.layers * side * side; tile++) {
    if (tile % (side * side) === 0) {
      gl.framebufferTextureLayer(
        gl.FRAMEBUFFER,
        gl.DEPTH_ATTACHMENT,
        maps.texture,
        0,
        firstLayer + tile / (side * side),
      );
      gl.clear(gl.DEPTH_BUFFER_BIT);
    }
    gl.viewport(size * (tile % side), size * (Math.floor(tile / side) % side), size, size);
    const view = { uCasters, uFace: Math.floor(tile / offsets.length), uOffset: offsets[tile % offsets.length] };
    for (const part of drawn) {
      const geometry = meshBuffers(device, part.mesh, flat);
      activate(program, view, { uModel: part.matrix });
      drawInBatches(device, geometry, program, { pixel: 0, vertex: PLAIN_VERTEX }, { width: size, height: size });
      if (part.mesh.indices.length > MANY_INDICES) gl.flush();
    }
  }
}

/** Brings the shadow maps of these lights up to date, and binds them. A camera or a material changes none of them. */
export function castShadows(device: Device, { scene, parts }: Stage, lights: readonly CompleteLight[]): Uniforms {
  const known = device.resources.useOwn('shadow fits', () => ({
    value: { shapes: '', fits: new Map<string, Fit>() },
    free() {},
  }));
  const shapes = parts.map(shapeOf).join();
  const fits = lights.map(
    (light) => (shapes === known.shapes && known.fits.get(placeOf(light))) || fitLight(light, parts),
  );
  Object.assign(known, { shapes, fits: new Map(lights.map((light, i) => [placeOf(light), fits[i]])) });

  const maps = mapsWith(
    device,
    fits.reduce((sum, fit) => sum + fit.layers, 0),
  );
  const before = maps.drawn;
  const uCasters: number[] = [];
  maps.drawn = new Map();
  let layer = 0;
  for (const fit of fits) {
    if (before.get(layer) !== fit) drawMaps(device, maps, fit, layer, scene.shading.interpolation === 'flat');
    maps.drawn.set(layer, fit);
    uCasters.push(...fit.rows, layer, fit.tilesPerSide, fit.offsets.length, Number(fit.allRound));
    layer += fit.layers;
  }
  bindTexture(device.gl, 'uShadowMaps', maps.texture, device.gl.TEXTURE_2D_ARRAY);
  return { uCasters };
}
