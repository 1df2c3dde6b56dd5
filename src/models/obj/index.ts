import { findNormals } from '../../geometry/normals';
import type { Triangles } from '../../geometry/triangles';
import { rewind } from '../../geometry/winding';
import type { Work } from '../../math/work';
import type { Material } from '../../scene/types';
import type { RawPart, Reader } from '../job';
import { compact, pick } from '../mesh/arrays';
import { wordList, type List } from '../mesh/list';
import { Scanner } from '../scanner';
import { plainText } from '../text';
import { loadMaterials } from './libraries';
import { Statements, type Run } from './statements';
import { meshOf } from './vertices';

/** One part for each pair of a name and a material, however often the file returns to it. */
function* split(whole: Triangles, runs: Run[], materials: Map<string | undefined, Material>): Work<RawPart[]> {
  if (runs.length === 1) return [{ name: runs[0].name, material: materials.get(runs[0].material), mesh: whole }];
  // Computed part by part, normals would show a seam wherever the material changes.
  if (!whole.normals) yield* rewind(whole);
  const mesh = yield* findNormals(whole);
  const groups = new Map<string, { run: Run; triangles: List<Uint32Array> }>();
  const total = mesh.indices.length / 3;
  let triangle = 0;
  for (const [i, run] of runs.entries()) {
    const key = `${run.name}\n${run.material}`;
    const { triangles } = groups.get(key) ?? groups.set(key, { run, triangles: wordList() }).get(key)!;
    const end = runs[i + 1]?.face ?? Infinity;
    while (triangle < total && (mesh.faces ? mesh.faces[triangle] : triangle) < end) triangles.push(triangle++);
    yield;
  }
  const numbers = new Uint32Array(mesh.positions.length / 3);
  const parts: RawPart[] = [];
  for (const { run, triangles } of groups.values()) {
    const indices = yield* pick(mesh.indices, 3, triangles.view());
    const faces = mesh.faces && (yield* pick(mesh.faces, 1, triangles.view()));
    const part = yield* compact({ ...mesh, indices, faces }, numbers);
    if (part.uvs?.every((value) => !value)) delete part.uvs;
    parts.push({ name: run.name, material: materials.get(run.material), mesh: part });
  }
  return parts;
}

export const read: Reader = async (bytes, job) => {
  const file = new Statements(new Scanner(await job.run(plainText(bytes))), job);
  await job.run(file.read());
  const runs = file.runs.filter(({ face }) => face < file.sizes.length);
  if (!runs.length) return [];
  const mesh = await job.run(meshOf(file, job));
  const materials = await loadMaterials(file.libraries, new Set(runs.flatMap((run) => run.material || [])), job);
  return job.run(split(mesh, runs, materials));
};
