import type { Piece } from '../geometry/prepare';
import { prepareTriangles } from '../geometry/prepareMesh';
import { boxOf, type Box } from '../geometry/triangles';
import { isDue, type Work } from '../math/work';
import { add, distance, scale, ZERO } from '../math/vec3';
import type { ModelGeometry } from '../scene/types';
import { Job, type RawPart } from './job';
import { readParts } from './read';

/** A model, centred, scaled to fit and ready to draw. */
export interface StagedModel {
  pieces: Piece[];
  warnings: string[];
}

/** The default camera frames a ball of radius 1.6, whichever way it is turned. */
const RADIUS = 1.5;

function* boxRound(parts: RawPart[]): Work<Box> {
  const corners: number[] = [];
  for (const { mesh } of parts) {
    const { min, max } = boxOf(mesh.positions);
    corners.push(...min, ...max);
    yield;
  }
  return boxOf(corners);
}

/** Moves the middle of the parts' box to the origin, and scales their farthest point to `RADIUS`. */
function* fit(parts: RawPart[], job: Job): Work<void> {
  const { min, max } = yield* boxRound(parts);
  const centre = scale(add(min, max), 0.5);
  if (distance(centre, ZERO) > 2e4 * distance(min, max)) {
    job.warn('it lies so far from the origin that detail is lost; export it centred');
  }
  const [x, y, z] = centre;
  let farthest = 0;
  for (const { positions: p } of parts.map(({ mesh }) => mesh)) {
    for (let i = 0; i < p.length; i += 3) {
      farthest = Math.max(farthest, (p[i] - x) ** 2 + (p[i + 1] - y) ** 2 + (p[i + 2] - z) ** 2);
      if (isDue(i)) yield;
    }
  }
  const factor = RADIUS / (Math.sqrt(farthest) || 1);
  for (const { positions: p } of parts.map(({ mesh }) => mesh)) {
    for (let i = 0; i < p.length; i++) {
      p[i] = (p[i] - centre[i % 3]) * factor;
      if (isDue(i)) yield;
    }
  }
}

/** A model is shared through its asset, so a serial number does for a key and its contents need no hashing. */
let lastKey = 0;

function* piecesOf(parts: RawPart[], job: Job): Work<Piece[]> {
  yield* fit(parts, job);
  const frame = yield* boxRound(parts);
  const total = parts.reduce((sum, { mesh }) => sum + mesh.indices.length, 0);
  const pieces: Piece[] = [];
  let pauses = 0;
  for (const { mesh, material } of parts) {
    const work = prepareTriangles(mesh, `model ${++lastKey}`, frame);
    let step = work.next();
    // Each corner is visited about four times, with a pause at every 16,384 visits.
    for (; !step.done; step = work.next()) yield Math.min(0.99, (++pauses * 4096) / total);
    pieces.push({ mesh: step.value, material });
    yield;
  }
  return pieces;
}

/** Reads a model and makes it ready to draw, in slices of time. */
export async function stageModel(
  geometry: ModelGeometry,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<StagedModel> {
  const job = new Job(signal, onProgress);
  const parts = await readParts(geometry, job, 0.6);
  job.stage(1);
  return { pieces: await job.run(piecesOf(parts, job)), warnings: job.warnings };
}
