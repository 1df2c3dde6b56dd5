import { each } from '../math/vec3';
import type { Work } from '../math/work';
import { explainSurface } from '../probe/explain';
import { seenBy } from '../probe/holes';
import { MAX_LAYERS } from '../probe/pixel';
import type { ProbeStage } from '../probe/rays';
import type { RenderOptions } from '../scene/check/size';
import { toRgb } from '../scene/color';
import { viewOf } from '../stage/view';
import { cover, hitOf, type Band } from './coverage';
import { addLayer, layersOf, resolve, type Shader } from './layers';
import { screenMeshesOf } from './screenMeshes';

/** A hair off the centre, so that a line one pixel wide that runs between two columns covers one of them. */
const CENTRE: Band['spots'] = [[0.5 + 1e-7, 0.5 - 1e-8]];

/** The rotated grid that GPUs use for four samples, with y down. */
// prettier-ignore
const FOUR: Band['spots'] = [[0.375, 0.875], [0.875, 0.625], [0.125, 0.375], [0.625, 0.125]];

/** A picture is drawn in bands of about this many samples, so that a large one needs little more memory than its own. */
const BAND_SAMPLES = 2 ** 19;

/** Pixels lit between two pauses. In a penumbra, each casts hundreds of rays. */
const RUN = 128;

/** Peels the scene a layer at a time, until nothing more shows through. The probe lights every point. */
export function* paint(stage: ProbeStage, size: Required<RenderOptions>): Work<Uint8ClampedArray> {
  const { width, height } = size;
  const { camera, shading, background } = stage.scene;
  const view = viewOf(camera, width / height);
  const meshes = yield* screenMeshesOf(stage.parts, view, size);
  const behind = background === 'transparent' ? undefined : each(toRgb(background), (value) => Math.min(value, 1));
  const shader: Shader = {
    shade: (facet, weights) =>
      facet.mesh.ink
        ? { color: facet.mesh.ink, opacity: 1 }
        : explainSurface(stage, view, height, hitOf(facet, weights)),
    isSmooth: shading.interpolation !== 'flat',
  };

  const data = new Uint8ClampedArray(4 * width * height);
  const spots = size.antialias ? FOUR : CENTRE;
  const rows = Math.ceil(BAND_SAMPLES / (width * spots.length));
  for (let top = 0; top < height; top += rows) {
    const layers = layersOf(width, top, Math.min(rows, height - top), spots);
    const pixels = width * layers.rows;
    for (let layer = 0, isOpen = true; isOpen && layer <= MAX_LAYERS; layer++) {
      yield* cover(layers, meshes, seenBy({ view, height }));
      isOpen = false;
      for (let first = 0; first < pixels; first += RUN) {
        if (addLayer(layers, first, Math.min(first + RUN, pixels), shader)) isOpen = true;
        yield;
      }
    }
    resolve(layers, behind, data);
  }
  return data;
}
