import type { Work } from '../../math/work';
import type { Slot } from '../../scene/textureOptions';
import { placeTexture } from '../../stage/mapping';
import type { LoadedMap } from '../../stage/maps';
import { anisotropyOf } from '../../textures/filters';
import type { Level, Pyramid } from '../../textures/pyramid';
import type { Device, GL } from '../gpu/device';
import { checkMemory, SENT, UPLOAD_BYTES, uploading } from '../gpu/memory';
import { SAMPLERS, type SamplerName, type Uniforms } from '../gpu/program';
import { bindTexture } from '../gpu/texture';

const SAMPLER_OF: Record<Slot, SamplerName> = {
  map: 'uMap',
  normalMap: 'uNormalMap',
  specularMap: 'uSpecularMap',
  emissionMap: 'uEmissionMap',
  ramp: 'uRamp',
};

function* fill(gl: GL, bind: () => void, { volume, srgb }: Pyramid, levels: Level[]): Work<void> {
  const format = srgb ? gl.SRGB8_ALPHA8 : gl.RGBA8;
  const [base] = levels;
  bind();
  if (volume) gl.texStorage3D(gl.TEXTURE_3D, levels.length, format, base.width, base.height, base.depth);
  else gl.texStorage2D(gl.TEXTURE_2D, levels.length, format, base.width, base.height);
  if (base.data.length >= UPLOAD_BYTES) yield SENT;
  checkMemory(gl);
  for (const [level, { width, height, depth, data }] of levels.entries()) {
    // A flat image goes some rows at a time, and a volume some slices.
    const count = volume ? depth : height;
    const stride = data.length / count;
    for (let at = 0, run = Math.ceil(UPLOAD_BYTES / stride); at < count; at += run) {
      run = Math.min(run, count - at);
      const bytes = [gl.RGBA, gl.UNSIGNED_BYTE, data.subarray(at * stride, (at + run) * stride)] as const;
      bind();
      if (volume) gl.texSubImage3D(gl.TEXTURE_3D, level, 0, 0, at, width, height, run, ...bytes);
      else gl.texSubImage2D(gl.TEXTURE_2D, level, 0, at, width, run, ...bytes);
      if (data.length >= UPLOAD_BYTES) yield SENT;
    }
  }
}

function upload({ gl, resources, maxSize }: Device, sampler: SamplerName, pyramid: Pyramid): void {
  const target = pyramid.volume ? gl.TEXTURE_3D : gl.TEXTURE_2D;
  const texture = resources.use('data', `pyramid ${pyramid.id}`, (reserve) => {
    const limit = pyramid.volume ? gl.getParameter(gl.MAX_3D_TEXTURE_SIZE) : maxSize;
    // An image that is too large for this GPU starts at its first level that fits.
    const levels = pyramid.levels.filter(({ width, height, depth }) => Math.max(width, height, depth) <= limit);
    reserve(levels.reduce((sum, { data }) => sum + data.length, 0));
    const value = gl.createTexture();
    const work = fill(gl, () => bindTexture(gl, sampler, value, target), pyramid, levels);
    return { value, free: () => gl.deleteTexture(value), finish: uploading(gl, work) };
  });
  bindTexture(gl, sampler, texture, target);
}

/** Filters live in a sampler object, so one image can be read in two ways and a new filter needs no upload. */
function samplerFor({ gl, resources }: Device, map: LoadedMap): WebGLSampler {
  const { wrap, wrapT, minFilter, magFilter } = map;
  const anisotropy = anisotropyOf(map);
  return resources.use('data', `sampler ${wrap} ${wrapT} ${minFilter} ${magFilter} ${anisotropy}`, () => {
    const value = gl.createSampler();
    const filter = (name: string): number => gl[name.toUpperCase().replaceAll('-', '_') as 'LINEAR'];
    const wrapping = { repeat: gl.REPEAT, clamp: gl.CLAMP_TO_EDGE, mirror: gl.MIRRORED_REPEAT };
    gl.samplerParameteri(value, gl.TEXTURE_MIN_FILTER, filter(minFilter));
    gl.samplerParameteri(value, gl.TEXTURE_MAG_FILTER, filter(magFilter));
    for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R])
      gl.samplerParameteri(value, axis, wrapping[axis === gl.TEXTURE_WRAP_T ? wrapT : wrap]);
    const slanted = anisotropy > 1 && gl.getExtension('EXT_texture_filter_anisotropic');
    if (slanted) {
      const most = gl.getParameter(slanted.MAX_TEXTURE_MAX_ANISOTROPY_EXT);
      gl.samplerParameterf(value, slanted.TEXTURE_MAX_ANISOTROPY_EXT, Math.min(anisotropy, most));
    }
    return { value, free: () => gl.deleteSampler(value) };
  });
}

/** Binds a material's textures. Returns the flags and uniforms that shaders/textures/maps.glsl needs for them. */
export function bindMaps(
  device: Device,
  maps: Partial<Record<Slot, LoadedMap>>,
): { flags: string[]; uniforms: Uniforms } {
  const flags = ['TEXTURED'];
  const uniforms: Uniforms = {};
  for (const [slot, map] of Object.entries(maps) as [Slot, LoadedMap][]) {
    const sampler = map.pyramid.volume ? 'uVolume' : SAMPLER_OF[slot];
    upload(device, sampler, map.pyramid);
    device.gl.bindSampler(SAMPLERS.indexOf(sampler), samplerFor(device, map));
    flags.push(map.pyramid.volume ? 'MAP_VOLUME' : slot.replace('Map', '_map').toUpperCase());
    uniforms[`${SAMPLER_OF[slot]}Placement`] = placeTexture(map).flat();
  }
  if (maps.map?.mode === 'decal') flags.push('MAP_DECAL');
  return { flags, uniforms };
}
