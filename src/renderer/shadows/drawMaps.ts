import mapFragment from '../../../shaders/shadows/map.frag.glsl?raw';
import mapVertex from '../../../shaders/shadows/map.vert.glsl?raw';
import projection from '../../../shaders/shadows/projection.glsl?raw';
import { memo } from '../../math/memo';
import { placeTexture } from '../../stage/mapping';
import { trianglesIn, type Part } from '../../stage/stage';
import { activate, programFor, type Uniforms } from '../gpu/program';
import { drawInBatches, PLAIN_VERTEX } from '../gpu/workload';
import { groupBy, instancesOf } from '../raster/instances';
import { meshBuffers } from '../raster/meshes';
import type { RasterPass } from '../raster/pass';
import { joinStages, NO_TEXTURES } from '../raster/shaders';
import { facesOf } from './faces';
import { LAYER_SIZE, uniformsOf, type Fit } from './fit';

/** An area light has up to 384 tiles. Past this many draws, each fills a row of them, or a whole layer. */
const MOST_DRAWS = 256;

/** More triangles than this are a batch of their own. */
const MANY_TRIANGLES = 20_000;

/** All that a shadow map can tell of a part, but its place. */
export const outlineOf = /* @__PURE__ */ memo(({ mesh, mirrored, oneSided, front }: Part): string => {
  const map = front.shadowCutoff ? front.maps.map : undefined;
  const holes = map && [map.pyramid.id, placeTexture(map), map.wrap, map.wrapT, map.magFilter, map.minFilter];
  return `${mesh.key} ${mirrored} ${oneSided} ${front.shadowCutoff} ${holes}`;
});

const byOutline = /* @__PURE__ */ memo((parts: Part[]) => groupBy(parts, outlineOf));

/** Draws parts of one outline into a block of tiles. `isMirrored` is for a face that looks along a negative axis. */
function drawBlock(
  pass: RasterPass,
  parts: Part[],
  tiles: number,
  uniforms: Uniforms,
  isMirrored: boolean,
  { isOutside, isSun }: Fit,
): void {
  const { device, features } = pass;
  const { gl } = device;
  const [part] = parts;
  const cutout = part.front.shadowCutoff ? features.texturing!.bindCutout(device, part) : undefined;
  const flags = ['CASTERS 1', `SUNS ${Number(isSun)}`, `TILES ${tiles}`, ...(cutout?.flags ?? [])];
  const program = programFor(device, `shadow map ${flags}`, () =>
    joinStages(flags, cutout?.sources ?? NO_TEXTURES, { vertex: [projection, mapVertex], fragment: [mapFragment] }),
  );
  program.cullFace = (part.oneSided || (isOutside && part.mesh.solid && !cutout)) && gl.BACK;
  program.frontFace = part.mirrored === isMirrored ? gl.CCW : gl.CW;
  const geometry = instancesOf(pass, meshBuffers(pass, part.mesh), parts, tiles);
  activate(program, uniforms, cutout?.uniforms ?? {});
  drawInBatches(
    device,
    geometry,
    program,
    { pixel: 0, vertex: PLAIN_VERTEX },
    { width: LAYER_SIZE, height: LAYER_SIZE },
  );
  if (trianglesIn(parts) * tiles > MANY_TRIANGLES) gl.flush();
}

/** Draws one light's maps. `bindLayer` binds one of its layers. */
export function drawMaps(pass: RasterPass, fit: Fit, bindLayer: (layer: number) => void): void {
  const { gl } = pass.device;
  const { offsets, tilesPerSide: side } = fit;
  const size = LAYER_SIZE / side;
  const faces = facesOf(fit).map(byOutline);
  const draws = faces.flat().length * offsets.length;
  const tiles = [1, side].find((count) => draws / count <= MOST_DRAWS) ?? side * side;
  const [across, up] = [Math.min(tiles, side), Math.ceil(tiles / side)];
  const shared = { ...uniformsOf([fit], pass.origin), uBlockSize: [across, up] };
  gl.polygonOffset(0, 0);
  gl.renderer.setDepthMask(true);
  for (let tile = 0; tile < faces.length * offsets.length; tile += tiles) {
    if (tile % (side * side) === 0) {
      bindLayer(tile / (side * side));
      gl.clear(gl.DEPTH_BUFFER_BIT);
    }
    gl.viewport(size * (tile % side), size * (Math.floor(tile / side) % side), size * across, size * up);
    const [uFace, point] = [Math.floor(tile / offsets.length), tile % offsets.length];
    const uniforms = { ...shared, uFace, uOffsets: offsets.slice(point, point + tiles).flat() };
    for (const parts of faces[uFace]) drawBlock(pass, parts, tiles, uniforms, uFace % 2 === 1, fit);
  }
}
