import type { Vec3 } from '../../math/vec3';
import type { Work } from '../../math/work';
import { MAX_TRIANGLES } from '../../scene/limits';
import { quote } from '../../scene/messages';
import { CUT_OFF, TOO_MANY_TRIANGLES } from '../faults';
import type { Job, RawPart, Reader } from '../job';
import { pick } from '../mesh/arrays';
import { wordList } from '../mesh/list';
import { originNear } from '../mesh/origin';
import { triangulate } from '../mesh/polygons';
import { Scanner } from '../scanner';
import { plainText } from '../text';
import { Welder } from './welder';

/** How many corners wait to be welded together. */
const WAITING = 96;

class Solid {
  readonly sizes = wordList();
  private readonly welder = new Welder(0);
  private readonly corners = wordList();
  private readonly waiting = new DataView(new ArrayBuffer(12 * WAITING));
  private welded = 0;

  constructor(
    readonly name: string,
    private readonly text: Scanner,
    private readonly job: Job,
  ) {}

  /** Reads up to `endfacet`, and returns how many triangles that was. The stored normal is often wrong, and is skipped. */
  readFacet(): number {
    const { text, corners } = this;
    const first = corners.length;
    while (text.advance()) {
      if (text.take('vertex')) {
        const given: Vec3 = [text.coordinate(), text.coordinate(), text.coordinate()];
        const origin = originNear(given, this.job);
        const at = 12 * (corners.length - this.welded);
        for (let k = 0; k < 3; k++) this.waiting.setFloat32(at + 4 * k, given[k] - origin[k], true);
        corners.push(0);
        if (corners.length - this.welded === WAITING) this.weld();
      } else if (text.take('endfacet')) {
        const size = corners.length - first;
        if (size < 3) text.fail(`a facet has ${size} vertices, and needs 3`);
        this.sizes.push(size);
        return size - 2;
      } else if (corners.length === first && !text.take('facet')) text.skipWord();
      else if (!text.take('endloop')) unexpected(text, '"vertex", "endloop" or "endfacet"');
    }
    return text.fail(`the last facet has no end; ${CUT_OFF}`);
  }

  private weld(): void {
    this.welder.add(this.waiting, 0, this.corners.view().subarray(this.welded));
    this.welded = this.corners.length;
  }

  *toPart(): Work<RawPart> {
    this.weld();
    const [positions, corners] = [this.welder.positions(), this.corners.view()];
    const cut = yield* triangulate(positions, corners, this.sizes.view());
    const indices = cut ? yield* pick(corners, 1, cut.order) : corners;
    return { name: this.name, mesh: { positions, indices, faces: cut?.faces } };
  }
}

function unexpected(text: Scanner, wanted: string): never {
  return text.fail(`expected ${wanted}, got ${quote(text.word())}${text.onLastLine() ? `; ${CUT_OFF}` : ''}`);
}

/** The name after `solid`. In a file with no line breaks it ends at the first facet. */
function readName(text: Scanner): string {
  const words: string[] = [];
  for (let at = text.at; text.more(); at = text.at) {
    if (text.take('facet') && text.more() && text.take('normal')) {
      text.at = at;
      break;
    }
    text.at = at;
    const word = text.word();
    if (words.length < 20) words.push(word);
  }
  return words.join(' ');
}

function* parse(bytes: Uint8Array, job: Job): Work<RawPart[]> {
  const text = new Scanner(yield* plainText(bytes));
  const parts: RawPart[] = [];
  let solid: Solid | undefined;
  let triangles = 0;
  for (let steps = 1; text.advance(); steps++) {
    if (text.take('facet')) {
      triangles += (solid ??= new Solid('', text, job)).readFacet();
      if (triangles > MAX_TRIANGLES) text.fail(TOO_MANY_TRIANGLES);
    } else if (text.bytes[text.at] === 35) text.skipLine();
    else if (text.take('color')) {
      job.warn('its colours are left out');
      text.skipLine();
    } else {
      const { at } = text;
      const word = text.word().toLowerCase();
      const isEnd = word.startsWith('endsolid') || word === 'end';
      if (!isEnd && !word.startsWith('solid')) {
        text.at = at;
        unexpected(text, '"solid", "facet" or "endsolid"');
      }
      if (solid?.sizes.length) parts.push(yield* solid.toPart());
      solid = isEnd ? void text.skipLine() : new Solid(readName(text), text, job);
    }
    if (steps % 2048 === 0) yield text.at / text.bytes.length;
  }
  if (solid) text.fail(`"endsolid" is missing; ${CUT_OFF}`);
  return parts;
}

export const read: Reader = (bytes, job) => job.run(parse(bytes, job));
