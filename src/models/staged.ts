import type { Piece } from '../geometry/prepare';
import { prepareTriangles } from '../geometry/prepareMesh';
import { rewind } from '../geometry/winding';
import { isDue, type Work } from '../math/work';
import type { ModelGeometry } from '../scene/types';
import { Job, type RawPart } from './job';
import { boxRound } from './mesh/origin';
import { readParts } from './read';
import { settle } from './settle';

/** A model, centred, scaled to fit and ready to draw. */
export interface StagedModel {
  pieces: Piece[];
  warnings: string[];
}

/** The default camera frames a ball of radius 1.6, whichever way it is turned. */
const RADIUS = 1.5;

/** Scales centred parts, so that their farthest point is at `RADIUS`. */
function* fit(parts: RawPart[]): Work<void> {
  let farthest = 0;
  for (const { positions: p } of parts.map(({ mesh }) => mesh)) {
    for (let i = 0; i < p.length; i += 3) {
      farthest = Math.max(farthest, p[i] ** 2 + p[i + 1] ** 2 + p[i + 2] ** 2);
      if (isDue(i)) yield;
    }
  }
  const factor = RADIUS / (Math.sqrt(farthest) || 1);
  for (const { positions: p } of parts.map(({ mesh }) => mesh)) {
    for (let i = 0; i < p.length; i++) {
      p[i] *= factor;
      if (isDue(i)) yield;
    }
  }
}

/** A model is shared through its asset, so a serial number does for a key and its contents need no hashing. */
let lastKey = 0;

function* piecesOf(parts: RawPart[]): Work<Piece[]> {
  yield* fit(parts);
  const frame = yield* boxRound(parts);
  const total = parts.reduce((sum, { mesh }) => sum + mesh.indices.length, 0);
  const pieces: Piece[] = [];
  let pauses = 0;
  for (const { mesh, material } of parts) {
    // `loadModel` leaves this to whoever computes the normals, as it takes longer than reading the file.
    if (!mesh.normals) yield* rewind(mesh);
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
  job.recenter = true;
  const parts = await readParts(geometry, job, 0.6);
  await job.run(settle(parts, geometry.up, job));
  job.stage(1);
  return { pieces: await job.run(piecesOf(parts)), warnings: job.warnings };
}
