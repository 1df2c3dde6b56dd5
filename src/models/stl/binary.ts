import { viewOf } from '../../math/bytes';
import type { Work } from '../../math/work';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count } from '../../scene/messages';
import { badCoordinate, CUT_OFF, fail, TOO_MANY_TRIANGLES } from '../faults';
import { blocksOf, type Content } from '../files/content';
import type { Job, RawPart } from '../job';
import { firstUnfit, sliced } from '../mesh/arrays';
import { Welder } from './welder';

const HEADER = 84;
const RECORD = 50;
const SLICE = 8192;

/** A record's normal is skipped. It is often zero or wrong, and the corners' order says the same. */
const NORMAL = 12;

function countTriangles({ start, size }: Content, job: Job): number {
  const doubt = `${CUT_OFF}, or is not OBJ, STL, PLY or glTF`;
  if (size < HEADER) fail(`offset ${size}: a binary STL's header takes ${HEADER} bytes; ${doubt}`);
  const held = (size - HEADER) / RECORD;
  // Exporters that stream their output leave the count at zero.
  const claimed = viewOf(start).getUint32(80, true) || (held % 1 ? 0 : held);
  if (claimed > held) {
    const holds = count(Math.floor(held));
    fail(`offset ${size}: the STL header claims ${count(claimed)} triangles, but the file holds ${holds}; ${doubt}`);
  }
  if (claimed > MAX_TRIANGLES) fail(`offset 80: ${TOO_MANY_TRIANGLES}`);
  if (held - claimed >= 1) job.warn(`offset ${HEADER + RECORD * claimed}: data after the last triangle is left out`);
  return claimed;
}

/**
 * Two dialects keep a colour in a record's spare word: one sets its top bit, and one says so in the header. Other
 * exporters fill it with padding, which is the same throughout.
 */
function hasColors(view: DataView, triangles: number): boolean {
  const first = view.getUint16(RECORD - 2, true);
  for (let t = 1; t < triangles; t++) if (view.getUint16(RECORD * t + RECORD - 2, true) !== first) return true;
  return first >= 0x8000;
}

const checkRange = (positions: Float32Array, indices: Uint32Array): Work<void> =>
  sliced(positions.length, (from, to) => {
    const at = firstUnfit(positions, from, to);
    if (at < 0) return;
    const triangle = Math.floor(indices.indexOf(Math.floor(at / 3)) / 3);
    fail(`offset ${HEADER + RECORD * triangle}: ${badCoordinate(positions[at])}`);
  });

/** Welds each block as it is read. Finding memory for the whole file would take as long as the welding. */
export async function readInBlocks(content: Content, job: Job): Promise<RawPart[]> {
  const triangles = countTriangles(content, job);
  // A closed surface has half as many vertices as triangles, and any slice might have only new ones.
  const welder = new Welder(Math.min(3 * triangles, Math.ceil(0.52 * triangles) + 3 * SLICE));
  const indices = new Uint32Array(3 * triangles);
  let from = 0;
  let colored = new TextDecoder().decode(content.start.subarray(0, 80)).includes('COLOR=');
  for await (const block of blocksOf(content, HEADER, RECORD * SLICE)) {
    const to = Math.min(triangles, from + SLICE);
    welder.add(viewOf(block.subarray(NORMAL)), RECORD - 36, indices.subarray(3 * from, 3 * to));
    colored ||= to > from && hasColors(viewOf(block), to - from);
    from += SLICE;
    if (from >= triangles) break;
    job.report(from / triangles);
    await job.pause();
  }
  if (colored) job.warn('its colours are left out');
  const positions = welder.positions();
  await job.run(checkRange(positions, indices));
  return [{ mesh: { positions, indices } }];
}
