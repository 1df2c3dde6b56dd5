import type { Work } from '../../math/work';
import { MAX_TRIANGLES } from '../../scene/limits';
import { count, quote } from '../../scene/messages';
import { CUT_OFF, MAX_VERTICES, pointCloud, TOO_MANY_TRIANGLES, TOO_MANY_VERTICES } from '../faults';
import type { Job } from '../job';
import { orZero } from '../mesh/arrays';
import { floatList, List, wordList } from '../mesh/list';
import { coordinatesFor } from '../mesh/origin';
import type { Scanner } from '../scanner';
import { Indices } from './indices';

/** The faces from `face` on have this name and material. */
export interface Run {
  face: number;
  name: string;
  material?: string;
}

/** In `smoothing`, faces before any `s` have 0, and the groups follow this. */
export const SMOOTHING_OFF = 1;

const SLICE = 2 ** 17;
const HARMLESS = /^(vp|mg|lod|bevel|[cd]_interp|usemap|maplib|shadow_obj|trace_obj)$/;

/** The statements of an OBJ file, as lists. */
export class Statements {
  readonly positions: List<Float32Array | Float64Array>;
  readonly uvs = floatList();
  readonly normals = floatList();
  /** NaN for a vertex with none. */
  readonly colors = floatList();
  /** For each corner. */
  readonly v: Indices;
  readonly vt: Indices;
  readonly vn: Indices;
  /** For each face. `smoothing` is empty if the file has no `s`. */
  readonly sizes: List<Uint32Array>;
  readonly smoothing = wordList();
  readonly runs: Run[] = [{ face: 0, name: '' }];
  readonly libraries = new Set<string>();
  private readonly groups = new Map<string, number>(['off', '0', ''].map((word) => [word, SMOOTHING_OFF]));
  private group = 0;
  private object = '';

  constructor(
    private readonly text: Scanner,
    private readonly job: Job,
  ) {
    // Room in proportion to the file keeps memory in proportion too.
    const room = text.bytes.length / 32;
    this.positions = new List(coordinatesFor(Math.ceil(room), job));
    this.sizes = wordList(room / 2);
    this.v = new Indices(text, 'vertex', this.positions, 3, 1.5 * room);
    this.vt = new Indices(text, 'texture coordinate', this.uvs, 2, 0);
    this.vn = new Indices(text, 'normal', this.normals, 3, 0);
  }

  *read(): Work<void> {
    const { text } = this;
    while (text.advance()) {
      this.readUpTo(text.at + SLICE);
      if (this.v.list.length - 2 * this.sizes.length > MAX_TRIANGLES) text.fail(TOO_MANY_TRIANGLES);
      if (this.positions.length > 3 * MAX_VERTICES) text.fail(TOO_MANY_VERTICES);
      yield (0.8 * text.at) / text.bytes.length;
    }
    if (!this.sizes.length && this.positions.length) {
      text.fail(`${pointCloud(this.positions.length / 3)}, or check whether ${CUT_OFF}`, text.bytes.length - 1);
    }
    this.v.check();
    for (const indices of [this.vt, this.vn]) {
      // Some exporters write these indices whether or not there is anything to point at.
      if (indices.values.length) indices.check();
      else if (indices.list.length) this.job.warn(`faces name a ${indices.noun}, but the file has none`);
      indices.list.pad(indices.values.length && indices.list.length && this.v.list.length);
    }
  }

  private readUpTo(end: number): void {
    const { text, uvs, normals } = this;
    while (text.at < end && text.advance()) {
      // Joined files have a byte-order mark in the middle.
      if (text.bytes[text.at] === 0xef && text.bytes[text.at + 1] === 0xbb) text.at += 3;
      if (text.take('v')) this.readVertex();
      else if (text.take('f')) this.readFace();
      else if (text.take('vn')) for (let k = 0; k < 3; k++) normals.push(orZero(text.number()));
      else if (text.take('vt')) {
        uvs.push(orZero(text.number()));
        uvs.push(text.more() ? orZero(text.number()) : 0);
      } else if (text.bytes[text.at] !== 35) this.readOther();
      while (text.bytes[text.at] !== 10 && text.more()) text.skipWord();
      text.skipLine();
    }
  }

  private readVertex(): void {
    const { text, positions, colors } = this;
    for (let k = 0; k < 3; k++) positions.push(text.coordinate());
    if (!text.more()) return;
    const red = text.number();
    // A fourth number alone is a weight, which only curves use.
    if (!text.more()) return;
    while (colors.length < positions.length - 3) colors.push(NaN);
    colors.push(red);
    colors.push(text.number());
    colors.push(text.number());
  }

  private readFace(): void {
    const { text, v, vt, vn } = this;
    const { bytes } = text;
    const first = v.list.length;
    let firstForm = 0;
    let form = 0;
    while (text.more()) {
      const corner = v.list.length;
      v.read(corner);
      form = 1;
      if (bytes[text.at] === 47) {
        if (vt.isNext(++text.at)) form += vt.read(corner) && 2;
        if (bytes[text.at] === 47 && vn.isNext(++text.at)) form += vn.read(corner) && 4;
      }
      firstForm ||= form;
    }
    const size = v.list.length - first;
    if (text.at >= bytes.length && form < firstForm) text.fail(`the last corner is incomplete; ${CUT_OFF}`);
    if (size >= 3) {
      if (this.group) {
        this.smoothing.pad(this.sizes.length);
        this.smoothing.push(this.group);
      }
      return this.sizes.push(size);
    }
    if (text.onLastLine()) text.fail(`a face has ${count(size)} corners, and needs 3; ${CUT_OFF}`);
    this.job.warn('short', () => `${text.place()}: faces with fewer than 3 corners are left out`);
    for (const { list } of [v, vt, vn]) {
      list.data.fill(0, first, list.length);
      list.length = Math.min(list.length, first);
    }
  }

  private readOther(): void {
    const { text, job } = this;
    const { at } = text;
    const word = text.word().toLowerCase();
    const rest = text.rest();
    if (word === 'mtllib') this.libraries.add(rest);
    else if (word === 'usemtl') this.startRun({ material: rest });
    else if (word === 'o') this.startRun({ name: (this.object = rest) });
    else if (word === 'g') this.startRun({ name: rest || this.object });
    else if (word === 's') {
      const name = rest.replace(/\s*#.*/, '').toLowerCase();
      if (!this.groups.has(name)) this.groups.set(name, this.groups.size);
      this.group = this.groups.get(name)!;
    } else if (word === 'l' || word === 'p') job.warn('lines and points have no surface, and are left out');
    else if (!HARMLESS.test(word)) {
      job.warn('unknown', () => `${text.place(at)}: ${quote(word)} and other unknown statements are left out`);
    }
  }

  private startRun(change: Partial<Run>): void {
    const face = this.sizes.length;
    const last = this.runs.at(-1)!;
    if (last.face === face) this.runs.pop();
    this.runs.push({ ...last, ...change, face });
  }
}
