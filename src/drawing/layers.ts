import type { Vec3 } from '../math/vec3';
import { BEYOND, FAINTEST } from '../probe/pixel';
import { weightsAt, type Band, type Facet } from './coverage';

/** A band with what its samples have gathered, front to back. */
export interface Layers extends Band {
  /** Red, green and blue, summed over each pixel's samples. */
  light: Float64Array;
  /** The share of what lies further back that shows in each sample. */
  through: Float64Array;
}

export interface Shader {
  shade(facet: Facet, weights: Vec3): { color: Vec3; opacity: number };
  /** Triangles that share a vertex also share their colour there. */
  isSmooth: boolean;
}

export function layersOf(width: number, top: number, rows: number, spots: Band['spots']): Layers {
  const samples = width * rows * spots.length;
  const [from, depths, through] = [0, Infinity, 1].map((value) => new Float64Array(samples).fill(value));
  const light = new Float64Array(3 * width * rows);
  return { width, top, rows, spots, from, facets: new Array(samples), depths, light, through };
}

function areJoined(a: Facet, b: Facet): boolean {
  if (a.mesh !== b.mesh || a.back !== b.back) return false;
  const { indices } = a.mesh;
  for (let k = 0; k < 9; k++) {
    if (indices[3 * a.triangle + (k % 3)] === indices[3 * b.triangle + ((k / 3) | 0)]) return true;
  }
  return false;
}

/**
 * Lights one sample's surface once for all the pixel's samples that see it, as a GPU does: at the pixel's centre if the
 * surface is there. Returns whether anything shows through.
 */
function addSurface(layers: Layers, pixel: number, sample: number, { shade, isSmooth }: Shader): boolean {
  const { width, spots, from, facets, depths, light, through } = layers;
  const x = pixel % width;
  const y = layers.top + (pixel - x) / width;
  const own = facets[sample]!;
  const spot = spots[sample % spots.length];
  let facet = own;
  let weights: Vec3 | undefined;
  const samples: number[] = [];
  for (let at = sample; at < (pixel + 1) * spots.length; at++) {
    const other = facets[at];
    if (!other || !(other === own || (isSmooth && areJoined(own, other)))) continue;
    samples.push(at);
    if (weights) continue;
    const centre = weightsAt(other, x + 0.5, y + 0.5);
    if (!(Math.min(centre[0], centre[1], centre[2]) >= 0)) continue;
    facet = other;
    weights = centre;
  }
  const { color, opacity } = shade(facet, weights ?? weightsAt(own, x + spot[0], y + spot[1]));
  let isOpen = false;
  for (const at of samples) {
    for (let k = 0; k < 3; k++) light[3 * pixel + k] += color[k] * opacity * through[at];
    through[at] *= 1 - opacity;
    isOpen ||= through[at] > FAINTEST;
    from[at] = through[at] > FAINTEST ? depths[at] * BEYOND : Infinity;
    facets[at] = undefined;
  }
  return isOpen;
}

/** Adds the layer just found to some of a band's pixels. Returns whether anything shows through it. */
export function addLayer(layers: Layers, first: number, end: number, shader: Shader): boolean {
  const { spots, facets } = layers;
  let isOpen = false;
  for (let at = first * spots.length; at < end * spots.length; at++) {
    if (facets[at] && addSurface(layers, Math.floor(at / spots.length), at, shader)) isOpen = true;
  }
  return isOpen;
}

/** Lays a band over a colour, or over nothing, and writes its bytes into the picture's. */
export function resolve(layers: Layers, behind: Vec3 | undefined, data: Uint8ClampedArray): void {
  const { width, top, rows, spots, light, through } = layers;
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
