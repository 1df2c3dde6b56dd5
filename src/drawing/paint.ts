import type { Vec3 } from '../math/vec3';
import type { Work } from '../math/work';
import { explainSurface } from '../probe/explain';
import { seenBy } from '../probe/holes';
import { BEYOND, FAINTEST, MAX_LAYERS } from '../probe/pixel';
import type { ProbeStage } from '../probe/rays';
import type { RenderOptions } from '../scene/check/size';
import { toRgb } from '../scene/color';
import type { Color } from '../scene/types';
import { viewOf } from '../stage/view';
import { cover, facetOf, hitOf, weightsAt, type Band, type Facet } from './coverage';
import { sheetsOf, type Sheet } from './sheets';

const CENTRE: Band['spots'] = [[0.5, 0.5]];

/** The rotated grid that GPUs use for four samples, with y down. */
// prettier-ignore
const FOUR: Band['spots'] = [[0.375, 0.875], [0.875, 0.625], [0.125, 0.375], [0.625, 0.125]];

/** A picture is drawn in bands of about this many samples, so that a large one needs little more memory than its own. */
const BAND_SAMPLES = 2 ** 19;

/** A band with what its samples have gathered, front to back. */
interface Canvas extends Band {
  /** Red, green and blue, summed over each pixel's samples. */
  light: Float64Array;
  /** The share of what lies further back that shows in each sample. */
  through: Float64Array;
}

type Shade = (facet: Facet, weights: Vec3) => { color: Vec3; opacity: number };

function canvasOf(width: number, top: number, rows: number, spots: Band['spots']): Canvas {
  const samples = width * rows * spots.length;
  return {
    ...{ width, top, rows, spots },
    from: new Float64Array(samples),
    depths: new Float64Array(samples),
    sheets: new Uint32Array(samples),
    triangles: new Uint32Array(samples),
    light: new Float64Array(3 * width * rows),
    through: new Float64Array(samples).fill(1),
  };
}

/** Adds the layer just found to one pixel. As on a GPU, a triangle is lit once, however many samples it covers. */
function addLayer(canvas: Canvas, pixel: number, sheets: Sheet[], shade: Shade): void {
  const { width, spots, from, depths, triangles, light, through } = canvas;
  const x = pixel % width;
  const y = canvas.top + Math.floor(pixel / width);
  const first = pixel * spots.length;
  for (let at = first; at < first + spots.length; at++) {
    // This sample has its layer, or there is none.
    if (depths[at] === Infinity) from[at] = Infinity;
    if (from[at] >= depths[at]) continue;
    const facet = facetOf(sheets[canvas.sheets[at]], triangles[at])!;
    const spot = spots[at - first];
    const { color, opacity } = shade(
      facet,
      weightsAt(facet, x + 0.5, y + 0.5) ?? weightsAt(facet, x + spot[0], y + spot[1])!,
    );
    for (let other = at; other < first + spots.length; other++) {
      const isSame = canvas.sheets[other] === canvas.sheets[at] && triangles[other] === triangles[at];
      if (!isSame || depths[other] === Infinity) continue;
      for (let k = 0; k < 3; k++) light[3 * pixel + k] += color[k] * opacity * through[other];
      through[other] *= 1 - opacity;
      from[other] = through[other] > FAINTEST ? depths[other] * BEYOND : Infinity;
    }
  }
}

/** Lays a band over the background, and writes its bytes. */
function resolve(
  { width, top, rows, spots, light, through }: Canvas,
  background: Color,
  data: Uint8ClampedArray,
): void {
  const behind = background === 'transparent' ? undefined : toRgb(background).map((value) => Math.min(value, 1));
  for (let pixel = 0; pixel < width * rows; pixel++) {
    let open = 0;
    for (let s = 0; s < spots.length; s++) open += through[pixel * spots.length + s];
    const covered = behind ? spots.length : spots.length - open;
    const at = 4 * (top * width + pixel);
    for (let k = 0; k < 3; k++) {
      data[at + k] = Math.round((255 * (light[3 * pixel + k] + (behind ? open * behind[k] : 0))) / covered);
    }
    data[at + 3] = Math.round((255 * covered) / spots.length);
  }
}

/** Peels the scene a layer at a time, until nothing more shows through. The probe lights every point. */
export function* paint(stage: ProbeStage, size: Required<RenderOptions>): Work<Uint8ClampedArray> {
  const { width, height } = size;
  const view = viewOf(stage.scene.camera, width / height);
  const sheets = yield* sheetsOf(stage.parts, view, size);
  const shade: Shade = (facet, weights) =>
    facet.sheet.ink
      ? { color: facet.sheet.ink, opacity: 1 }
      : explainSurface(stage, view, height, hitOf(facet, weights));

  const data = new Uint8ClampedArray(4 * width * height);
  const spots = size.antialias ? FOUR : CENTRE;
  const rows = Math.ceil(BAND_SAMPLES / (width * spots.length));
  for (let top = 0; top < height; top += rows) {
    const canvas = canvasOf(width, top, Math.min(rows, height - top), spots);
    for (let layer = 0; layer <= MAX_LAYERS && canvas.from.some(Number.isFinite); layer++) {
      yield* cover(canvas, sheets, seenBy({ view, height }));
      for (let pixel = 0; pixel < width * canvas.rows; pixel++) {
        addLayer(canvas, pixel, sheets, shade);
        if (pixel % 64 === 0) yield;
      }
    }
    resolve(canvas, stage.scene.background, data);
  }
  return data;
}
