import type { Triangles } from '../../geometry/triangles';
import { isDue } from '../../math/work';
import { count } from '../../scene/messages';
import { fail } from '../faults';
import type { Job } from '../job';
import { sliced } from '../mesh/arrays';
import { floatsOf } from './accessors';
import type { Data } from './data';
import { fromOrigin, IDENTITY, mirrors, mover, times, type Matrix } from './matrices';
import type { Worlds } from './nodes';
import { item, type Primitive } from './schema';

/** For each joint of a skin, the matrix from the mesh's space to the world, with the joints as the file leaves them. */
export async function jointsOf(index: number, worlds: Worlds, data: Data, job: Job, from: string): Promise<Matrix[]> {
  const { joints, inverseBindMatrices: binds } = item(data.gltf, 'skins', index, from);
  const place = `skins[${index}]`;
  const inverses =
    binds === undefined ? undefined : await job.run(floatsOf(await data.accessor(binds, place, ['MAT4']), 16));
  if (inverses && inverses.length < 16 * joints.length)
    fail(`${place}: it has fewer inverse bind matrices than joints`);
  const matrices: Matrix[] = [];
  for (const [i, joint] of joints.entries()) {
    const inverse = inverses ? [...inverses.subarray(16 * i, 16 * i + 16)] : IDENTITY;
    matrices.push(fromOrigin(times(worlds.of(joint, place), inverse), job));
    if (isDue(16 * i + 15)) await job.pause();
  }
  return matrices;
}

/** Four joints and four weights for each vertex. */
type Influences = [joints: Float32Array, weights: Float32Array];

async function influencesOf({ attributes }: Primitive, data: Data, job: Job, place: string): Promise<Influences[]> {
  const total = data.gltf.accessors[attributes.POSITION].count;
  const read = async (name: string): Promise<Float32Array> => {
    const accessor = await data.accessor(attributes[name] ?? fail(`${place}: ${name} is missing`), place, ['VEC4']);
    if (accessor.count !== total) fail(`${place}: its ${name} and its positions differ in number`);
    return job.run(floatsOf(accessor, 4));
  };
  const sets: Influences[] = [];
  for (let n = 0; `JOINTS_${n}` in attributes; n++) sets.push([await read(`JOINTS_${n}`), await read(`WEIGHTS_${n}`)]);
  return sets;
}

/** Moves each vertex, in place, by the weighted mean of its joints' matrices. True if that mirrors most of them. */
export async function applySkin(
  vertices: Omit<Triangles, 'indices'>,
  primitive: Primitive,
  matrices: Matrix[],
  { data, job, place }: { data: Data; job: Job; place: string },
): Promise<boolean> {
  const sets = await influencesOf(primitive, data, job, place);
  const total = vertices.positions.length / 3;
  const matrixOf = (joint: number): Matrix =>
    matrices[joint] ?? fail(`${place}: joint ${joint} is out of range; its skin has ${count(matrices.length)}`);

  function blend(vertex: number): Matrix {
    const sum: Matrix = Array(16).fill(0);
    let whole = 0;
    for (const [joints, weights] of sets) {
      for (let i = 4 * vertex; i < 4 * vertex + 4; i++) {
        if (!(weights[i] > 0)) continue;
        const matrix = matrixOf(joints[i]);
        for (let k = 0; k < 16; k++) sum[k] += weights[i] * matrix[k];
        whole += weights[i];
      }
    }
    // Quantized weights rarely add up to 1, and a vertex with none at all follows its first joint.
    return whole ? sum.map((value) => value / whole) : matrixOf(sets[0][0][4 * vertex]);
  }

  let mirrored = 0;
  const moveSlice = (from: number, to: number): void => {
    for (let vertex = from; vertex < to; vertex++) {
      const matrix = blend(vertex);
      mover(vertices, matrix, place)(vertex, vertex + 1);
      if (mirrors(matrix)) mirrored++;
    }
  };
  await job.run(sliced(total, moveSlice, 2048));
  return mirrored > total / 2;
}
