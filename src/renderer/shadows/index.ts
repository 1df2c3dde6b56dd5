import penumbra from '../../../shaders/shadows/penumbra.glsl?raw';
import perPixelFragment from '../../../shaders/shadows/per-pixel.frag.glsl?raw';
import perPixelVertex from '../../../shaders/shadows/per-pixel.vert.glsl?raw';
import perVertexFragment from '../../../shaders/shadows/per-vertex.frag.glsl?raw';
import perVertexVertex from '../../../shaders/shadows/per-vertex.vert.glsl?raw';
import projection from '../../../shaders/shadows/projection.glsl?raw';
import shares from '../../../shaders/shadows/shares.glsl?raw';
import tiles from '../../../shaders/shadows/tiles.glsl?raw';
import visibility from '../../../shaders/shadows/visibility.glsl?raw';
import wholeLayers from '../../../shaders/shadows/whole-layers.glsl?raw';
import { memo } from '../../math/memo';
import type { CompleteLight } from '../../scene/types';
import { shapeOf, type Part } from '../../stage/stage';
import type { Device } from '../gpu/device';
import { checkFramebuffer } from '../gpu/memory';
import { SAMPLERS, type ShaderSources, type Uniforms } from '../gpu/program';
import { bindTexture } from '../gpu/texture';
import type { RasterPass } from '../raster/pass';
import type { LightLayout } from '../shading/lights';
import { drawMaps, outlineOf } from './drawMaps';
import { fitLight, LAYER_SIZE, uniformsOf, type Fit } from './fit';

export function sourcesFor({ casters, tiled }: LightLayout, perPixel: boolean): ShaderSources {
  const suns = casters.reduce((bits, type, i) => bits | (Number(type === 'directional') << i), 0);
  const view = `#define SUNS ${suns}\n${projection}`;
  const lookup = [view, tiled ? tiles : wholeLayers, visibility, casters.includes('area') ? penumbra : ''];
  const [vertex, fragment] = perPixel
    ? [[view, perPixelVertex], [perPixelFragment]]
    : [
        [shares, perVertexVertex],
        [shares, perVertexFragment],
      ];
  return { vertex: vertex.join('\n'), fragment: [...lookup, ...fragment].join('\n') };
}

const shapesOf = /* @__PURE__ */ memo((parts: Part[]) => parts.map((part) => shapeOf(part) + outlineOf(part)).join());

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

/** Binds the maps a second time, to be read as depths and not compared. */
function bindDepths({ gl, resources }: Device, maps: Maps): void {
  const sampler = resources.use('data', 'depth sampler', () => {
    const value = gl.createSampler();
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.samplerParameteri(value, filter, gl.NEAREST);
    return { value, free: () => gl.deleteSampler(value) };
  });
  gl.bindSampler(SAMPLERS.indexOf('uShadowDepths'), sampler);
  bindTexture(gl, 'uShadowDepths', maps.texture, gl.TEXTURE_2D_ARRAY);
}

/** Brings the shadow maps of these lights up to date, and binds them. A camera or a material changes none of them. */
export function castShadows(pass: RasterPass): Uniforms {
  const { device, casters: lights } = pass;
  const { gl } = device;
  const { parts } = pass.stage;
  const known = device.resources.useOwn('shadow fits', () => ({
    value: { shapes: '', fits: new Map<string, Fit>() },
    free() {},
  }));
  const shapes = shapesOf(parts);
  const fits = lights.map(
    (light) => (shapes === known.shapes && known.fits.get(placeOf(light))) || fitLight(light, parts),
  );
  Object.assign(known, { shapes, fits: new Map(lights.map((light, i) => [placeOf(light), fits[i]])) });

  const maps = mapsWith(
    device,
    fits.reduce((sum, fit) => sum + fit.layers, 0),
  );
  const uTiling: number[] = [];
  let first = 0;
  for (const fit of fits) {
    if (maps.drawn.get(first) !== fit) {
      // Whatever lay in these layers is gone, even if the drawing has to wait.
      maps.drawn.forEach(
        (old, layer) => layer < first + fit.layers && layer + old.layers > first && maps.drawn.delete(layer),
      );
      gl.bindFramebuffer(gl.FRAMEBUFFER, maps.framebuffer);
      drawMaps(pass, fit, (layer) =>
        gl.framebufferTextureLayer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, maps.texture, 0, first + layer),
      );
      maps.drawn.set(first, fit);
    }
    uTiling.push(first, fit.tilesPerSide, fit.offsets.length, Number(fit.allRound));
    first += fit.layers;
  }
  bindTexture(gl, 'uShadowMaps', maps.texture, gl.TEXTURE_2D_ARRAY);
  if (lights.some(({ type }) => type === 'area')) bindDepths(device, maps);
  return { ...uniformsOf(fits, pass.anchor), uTiling };
}
