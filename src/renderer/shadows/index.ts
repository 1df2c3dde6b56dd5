import mapFragment from '../../../shaders/shadows/map.frag.glsl?raw';
import mapVertex from '../../../shaders/shadows/map.vert.glsl?raw';
import perVertexFragment from '../../../shaders/shadows/per-vertex.frag.glsl?raw';
import perVertexVertex from '../../../shaders/shadows/per-vertex.vert.glsl?raw';
import projection from '../../../shaders/shadows/projection.glsl?raw';
import shares from '../../../shaders/shadows/shares.glsl?raw';
import visibility from '../../../shaders/shadows/visibility.glsl?raw';
import type { CompleteLight } from '../../scene/types';
import { placeTexture } from '../../stage/mapping';
import { shapeOf, type Part } from '../../stage/stage';
import { meshBuffers } from '../gpu/buffers';
import type { Device } from '../gpu/device';
import { checkFramebuffer } from '../gpu/memory';
import { placeUniforms, type RasterPass } from '../raster/pass';
import { activate, programFor, type Uniforms } from '../gpu/program';
import { joinStages, NO_TEXTURES, type ShadowSources } from '../raster/shaders';
import { bindTexture } from '../gpu/texture';
import { drawInBatches, PLAIN_VERTEX } from '../gpu/workload';
import { fitLight, LAYER_SIZE, rowsOf, type Fit } from './fit';

export const sources: ShadowSources = {
  visibility: `${projection}\n${visibility}`,
  perVertex: { vertex: `${shares}\n${perVertexVertex}`, fragment: `${shares}\n${perVertexFragment}` },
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

/** All that a shadow map can tell of a part. */
function outlineOf(part: Part): string {
  const { shadowCutoff, maps } = part.front;
  const map = shadowCutoff ? maps.map : undefined;
  const holes = map && [
    shadowCutoff,
    map.pyramid.id,
    placeTexture(map),
    map.wrap,
    map.wrapT,
    map.magFilter,
    map.minFilter,
  ];
  return `${shapeOf(part)} ${part.oneSided} ${holes}`;
}

/** `isMirrored` is for the faces of a light that look along a negative axis. */
function drawCaster(pass: RasterPass, part: Part, tile: Uniforms, size: number, isMirrored: boolean): void {
  const { device, stage, features } = pass;
  const { gl } = device;
  const cutout = part.front.shadowCutoff ? features.texturing!.bindCutout(device, part) : undefined;
  const program = programFor(device, `shadow map ${cutout?.flags}`, () =>
    joinStages(['CASTERS 1', ...(cutout?.flags ?? [])], cutout?.sources ?? NO_TEXTURES, {
      vertex: [projection, mapVertex],
      fragment: [mapFragment],
    }),
  );
  program.cullFace = part.oneSided && gl.BACK;
  program.frontFace = part.mirrored === isMirrored ? gl.CCW : gl.CW;
  const geometry = meshBuffers(device, part.mesh, stage.scene.shading.interpolation === 'flat');
  activate(program, tile, placeUniforms(pass, part), cutout?.uniforms ?? {});
  drawInBatches(device, geometry, program, { pixel: 0, vertex: PLAIN_VERTEX }, { width: size, height: size });
  if (part.mesh.indices.length > MANY_INDICES) gl.flush();
}

function drawMaps(pass: RasterPass, maps: Maps, fit: Fit, firstLayer: number): void {
  const { gl } = pass.device;
  const { offsets, tilesPerSide: side, drawn } = fit;
  const size = LAYER_SIZE / side;
  const uCasters = [...rowsOf(fit, pass.origin), 0, 0, 0, 0];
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
    for (const part of drawn) drawCaster(pass, part, view, size, view.uFace % 2 === 1);
  }
}

/** Brings the shadow maps of these lights up to date, and binds them. A camera or a material changes none of them. */
export function castShadows(pass: RasterPass): Uniforms {
  const { device, casters: lights } = pass;
  const { parts } = pass.stage;
  const known = device.resources.useOwn('shadow fits', () => ({
    value: { shapes: '', fits: new Map<string, Fit>() },
    free() {},
  }));
  const shapes = parts.map(outlineOf).join();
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
    if (before.get(layer) !== fit) drawMaps(pass, maps, fit, layer);
    maps.drawn.set(layer, fit);
    uCasters.push(...rowsOf(fit, pass.origin), layer, fit.tilesPerSide, fit.offsets.length, Number(fit.allRound));
    layer += fit.layers;
  }
  bindTexture(device.gl, 'uShadowMaps', maps.texture, device.gl.TEXTURE_2D_ARRAY);
  return { uCasters };
}
