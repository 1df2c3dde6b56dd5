import { viewOf } from '../math/bytes';
import { fail } from './faults';
import { START_BYTES } from './files/content';
import { headOf } from './text';

export type Format = 'obj' | 'stl' | 'binaryStl' | 'ply' | 'gltf' | 'draco';

/** What people get in place of the file that they asked for. */
export function impostorIn(head: string): string | undefined {
  if (/^\s*version https:\/\/git-lfs/.test(head)) return 'it is a Git LFS pointer, not the file; run "git lfs pull"';
  if (/^\s*<(!doctype\s+html|!--|html|head|body|meta|title|h1|script)/i.test(head)) {
    return 'it is an HTML page, probably an error page; check the address';
  }
  return undefined;
}

const FORMATS = 'OBJ, STL, PLY or glTF';

const OTHERS: [RegExp, string][] = [
  // eslint-disable-next-line no-control-regex
  [/^(PK\x03\x04|\x1f\ufffd\x08|7z\ufffd|Rar!)/, 'it is an archive that cannot be read; unpack it first'],
  [/^(Kaydara FBX|; FBX)/, `it is an FBX file; export it as ${FORMATS}`],
  [/^BLENDER/, `it is a Blender file; export it as ${FORMATS}`],
  [/^\s*</, `it is XML, such as a server's error or a COLLADA file, not ${FORMATS}`],
];

export const isImage = (head: string): boolean =>
  /^(\ufffdPNG|\ufffd{2,4}|GIF8|RIFF.{1,4}WEBP|BM|.{4}ftypavi[fs])/s.test(head);

/** A binary STL's header may say anything, "solid" included, but its count of triangles gives the file's size. */
export const isWholeStl = (start: Uint8Array, size: number): boolean =>
  size > 84 && size === 84 + 50 * viewOf(start).getUint32(80, true);

/** An archive starts with its first file, or with its end if it has none. */
export const isZip = (start: Uint8Array, size: number): boolean =>
  size >= 4 && [0x504b0304, 0x504b0506].includes(viewOf(start).getUint32(0)) && !isWholeStl(start, size);

/** Tells the format from a file's first bytes and its size. */
export function sniff(start: Uint8Array, size: number): Format {
  if (isWholeStl(start, size)) return 'binaryStl';
  const head = headOf(start);
  if (/^\s*ply\s/i.test(head)) return 'ply';
  if (/^(glTF|\s*\{)/.test(head)) return 'gltf';
  if (head.startsWith('DRACO')) return 'draco';
  if (size <= 1024 && !head.trim()) fail('the file is empty');
  const other = impostorIn(head) ?? OTHERS.find(([pattern]) => pattern.test(head))?.[1];
  if (other) fail(other);
  // eslint-disable-next-line no-control-regex
  if (/[\0-\x08]/.test(head.replace(/\n\0+$/, ''))) {
    return isImage(head) ? fail(`it is an image, not ${FORMATS}`) : 'binaryStl';
  }
  // Comments and blank lines can run on for longer than the head.
  const text = headOf(start, START_BYTES).replace(/#.*/g, '');
  if (/^\s*(solid|facet\s)/i.test(text)) return 'stl';
  if (/^[ \t]*newmtl\s/im.test(text) && !/^[ \t]*v\s/im.test(text)) {
    fail('it is a material file; give its OBJ file as well');
  }
  if (!text.trim() || /^[ \t]*(v[tn]?|[fog]|mtllib|usemtl)\s/im.test(text)) return 'obj';
  return fail(`line 1: the text is not ${FORMATS}`);
}
