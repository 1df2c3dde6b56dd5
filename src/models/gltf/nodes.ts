import type { Triangles } from '../../geometry/triangles';
import { reverse } from '../../geometry/winding';
import { isDue, type Work } from '../../math/work';
import { fail } from '../faults';
import { sliced } from '../mesh/arrays';
import { compose, IDENTITY, mirrors, mover, times, type Matrix } from './matrices';
import { item, type Gltf, type Item } from './schema';

/** A mesh in the world. */
export interface Instance {
  mesh: number;
  name?: string;
  matrix: Matrix;
  place: string;
  skin?: number;
  /** Of its morph targets, where they are not the mesh's own. */
  weights?: number[];
}

const ownMatrixOf = ({ matrix, translation, rotation, scale }: Item<'nodes'>): Matrix =>
  matrix ?? compose(translation, rotation, scale);

const badFamily = (index: number): never => fail(`nodes[${index}]: it has two parents, or is its own ancestor`);

/** Where each node is in the world. A skin's joints need not be in the scene, so this works from a node upwards. */
export class Worlds {
  private readonly known = new Map<number | undefined, Matrix>([[undefined, IDENTITY]]);
  private readonly parents = new Map<number, number>();

  constructor(private readonly gltf: Gltf) {
    gltf.nodes.forEach(({ children }, parent) => children.forEach((child) => this.parents.set(child, parent)));
  }

  roots(): number[] {
    const { gltf } = this;
    if (gltf.scenes.length) return item(gltf, 'scenes', gltf.scene, 'scene').nodes;
    return [...gltf.nodes.keys()].filter((index) => !this.parents.has(index));
  }

  /** Places a node under the matrix `outer`. */
  put(index: number, outer: Matrix, from: string): Matrix {
    const matrix = times(outer, ownMatrixOf(item(this.gltf, 'nodes', index, from)));
    this.known.set(index, matrix);
    return matrix;
  }

  of(index: number, from: string): Matrix {
    const line: number[] = [];
    let above: number | undefined = index;
    for (; !this.known.has(above); above = this.parents.get(above!)) {
      if (line.push(above!) > this.gltf.nodes.length + 1) badFamily(above!);
    }
    return line.reduceRight((outer, node) => this.put(node, outer, from), this.known.get(above)!);
  }
}

/** The meshes of the default scene, depth first. */
export function* instancesOf(gltf: Gltf, worlds: Worlds): Work<Instance[]> {
  if (!gltf.nodes.length) return gltf.meshes.map((_, mesh) => ({ mesh, matrix: IDENTITY, place: `meshes[${mesh}]` }));
  const instances: Instance[] = [];
  const seen = new Set<number>();
  const waiting = [...new Set(worlds.roots())].map((index) => ({ index, outer: IDENTITY, from: 'scene' })).reverse();
  for (let next; (next = waiting.pop());) {
    const { index, outer, from } = next;
    const { name, mesh, children, skin, weights } = item(gltf, 'nodes', index, from);
    const place = `nodes[${index}]`;
    if (seen.has(index)) badFamily(index);
    seen.add(index);
    const matrix = worlds.put(index, outer, from);
    if (mesh !== undefined) instances.push({ mesh, name, matrix, place, skin, weights });
    for (const child of [...children].reverse()) waiting.push({ index: child, outer: matrix, from: place });
    if (isDue(16 * seen.size + 15)) yield;
  }
  return instances;
}

/** A mirror image is wound the other way. */
export function turnOver({ indices }: Triangles): void {
  for (let t = 0; t < indices.length / 3; t++) reverse(indices, t);
}

/** Moves a mesh into the world, in place. */
export function* transform(mesh: Triangles, matrix: Matrix, place: string): Work<void> {
  if (matrix.every((value, i) => value === IDENTITY[i])) return;
  yield* sliced(mesh.positions.length / 3, mover(mesh, matrix, place));
  if (mirrors(matrix)) turnOver(mesh);
}
