import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { loadModel } from 'react-lighting-widgets/models';
import { expect, test } from 'vitest';
import { concat, dataUrl, ring, writers } from '../../support/model-files';
import { seeded } from '../../support/random';
import { file, PNG, TRIANGLE } from './helpers';

const asBytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
const zipOf = (files, options = {}) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, asBytes(content)])), {
      mtime: '2020-01-02',
      ...options,
    }),
  );
const loadZip = (bytes) => loadModel(file(bytes, 'a.zip'));

const OBJ = `mtllib a.mtl\nusemtl a\n${TRIANGLE}f 1 2 3\n`;
const mtl = (image) => `newmtl a\nKd 1 0 0\nmap_Kd ${image}\n`;
const png = (size) => concat(PNG, new Uint8Array(size - PNG.length));
const FILES = { 'a.obj': OBJ, 'a.mtl': mtl('a.png'), 'a.png': png(20) };

/** The size of the image that the model got, and its warnings. */
async function outcome(loading) {
  const { parts, warnings } = await loading;
  return [parts[0].material?.map?.source.size, ...warnings];
}

/** Changes a field of the first entry in the directory. */
function patched(bytes, field, value, size = 4) {
  bytes.writeUIntLE(value, bytes.indexOf('PK\x01\x02') + field, size);
  return bytes;
}

test('reads an archive from a file of any name, from a URL, stored, and with a comment', async () => {
  const commented = concat(zipOf(FILES).subarray(0, -2), Uint16Array.of(5), 'Enjoy');
  for (const source of [file(zipOf(FILES)), dataUrl(zipOf(FILES)), file(zipOf(FILES, { level: 0 })), file(commented)]) {
    expect(await outcome(loadModel(source))).toEqual([20]);
  }
});

test('reads one that was streamed, whose local headers have no sizes', async () => {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, content] of Object.entries(FILES)) {
    const entry = new ZipDeflate(path);
    zip.add(entry);
    entry.push(asBytes(content), true);
  }
  zip.end();
  expect(await outcome(loadZip(concat(...chunks)))).toEqual([20]);
});

test('reads Zip64', async () => {
  const obj = strToU8(`${TRIANGLE}f 1 2 3\n`);
  const extra = { 0x5858: concat(BigUint64Array.of(BigInt(obj.length))) };
  const plain = patched(Buffer.from(zipSync({ 'a.obj': [obj, { extra }] })), 24, 2 ** 32 - 1);
  // fflate will not write this field, so it gets its number afterwards.
  plain.writeUInt16LE(1, plain.lastIndexOf('XX\x08'));
  const [start, end] = [plain.indexOf('PK\x01\x02'), plain.length - 22].map(BigInt);
  const record = concat(
    'PK\x06\x06',
    BigUint64Array.of(44n),
    new Uint8Array(12),
    BigUint64Array.of(1n, 1n, end - start, start),
  );
  const locator = concat('PK\x06\x07', new Uint8Array(4), BigUint64Array.of(end), Uint32Array.of(1));
  const last = concat('PK\x05\x06', new Uint8Array(16).fill(255), new Uint8Array(2));
  expect((await loadZip(concat(plain.subarray(0, -22), record, locator, last))).parts).toHaveLength(1);
});

test.each(Object.keys(writers))('a large %s is the same in an archive', async (format) => {
  const bytes = writers[format](ring(60, 40));
  const ending = format.split(' ').at(-1);
  const [plain, packed] = await Promise.all([loadModel(file(bytes)), loadZip(zipOf({ [`x/a.${ending}`]: bytes }))]);
  expect(packed.parts[0].geometry.positions).toEqual(plain.parts[0].geometry.positions);
});

test('follows paths between folders, and passes over what macOS adds', async () => {
  const files = {
    '__MACOSX/pot/high/._a.obj': '\0\x05',
    'pot/high/._a.obj': '\0\x05',
    'pot/low/a.mtl': mtl('a.png'),
    'pot/low/a.png': png(30),
    'pot\\high\\a.obj': OBJ,
    'pot/high/A.MTL': mtl('..\\maps\\a.png'),
    'old/maps/a.png': png(40),
    'pot/maps/a.png': png(50),
  };
  expect(await outcome(loadZip(zipOf(files)))).toEqual([50]);
});

test('reads names in the code page of Windows archives', async () => {
  const bytes = zipOf({ 'a.obj': OBJ, 'a.mtl': mtl('café.png'), 'caf_.png': png(20) });
  bytes[bytes.lastIndexOf('caf_') + 3] = 0x82;
  expect(await outcome(loadZip(bytes))).toEqual([20]);
});

test('finds a model in an archive within, and images in an archive beside', async () => {
  const { 'a.png': image, ...model } = FILES;
  const images = file(zipOf({ 'textures/a.png': image }), 'textures.zip');
  expect(await outcome(loadZip(zipOf({ 'source/pot.zip': zipOf(model), 'textures/a.png': image })))).toEqual([20]);
  expect(await outcome(loadModel([images, file(zipOf(model), 'pot.zip')]))).toEqual([20]);
  expect(await outcome(loadModel([images, file(OBJ, 'a.obj'), file(model['a.mtl'], 'a.mtl')]))).toEqual([20]);
  expect(await outcome(loadModel([file(image, 'a.png'), file(zipOf(model), 'pot.zip')]))).toEqual([20]);
});

test('takes the richest of several models, and names the others', async () => {
  expect(await outcome(loadZip(zipOf({ 'a.stl': 'solid', ...FILES })))).toEqual([
    20,
    '"a.obj" in "a.zip": "a.stl" in "a.zip" is another model, and is left out.',
  ]);
});

const many = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`${i}.txt`, '']));
const nested = (depth) => (depth ? zipOf({ 'in.zip': nested(depth - 1) }) : zipOf(FILES));

test.each([
  ['"a.zip": the archive holds no OBJ, STL, PLY or glTF file.', () => zipOf({})],
  ['"a.fbx" in "a.zip" is in another format', () => zipOf({ 'a.fbx': '' })],
  ['holds no OBJ', () => nested(2)],
  ['the file is cut off', () => zipOf(FILES).subarray(0, 200)],
  ['"a.obj" in "a.zip": line 1', () => zipOf({ 'a.obj': 'v 0,5 0 0' })],
  ['it has a password', () => patched(zipOf(FILES), 8, 1, 2)],
  ['packed by method 14', () => patched(zipOf(FILES), 10, 14, 2)],
  ['damaged in the archive', () => patched(zipOf(FILES), 16, 0)],
  ['damaged in the archive', () => patched(zipOf({ 'a.obj': new Uint8Array(2 ** 22) }), 24, 100)],
  ['over the limit of 256 MiB', () => patched(zipOf(FILES), 24, 2 ** 28 + 1)],
  ['unpacked, it is over the limit of 512 MiB', () => patched(zipOf(FILES), 24, 2 ** 30)],
  ['over the limit of 10,000 entries', () => zipOf({ ...FILES, ...many(9998) }, { level: 0 })],
  [
    'over the limit of 10,000 entries',
    () => zipOf({ 'b.zip': zipOf(many(5000), { level: 0 }), ...many(5000) }, { level: 0 }),
  ],
])('says %s', async (message, make) => {
  await expect(loadZip(make())).rejects.toThrow(message);
});

test('a damaged archive gives the right geometry or a fault of its own, never a crash', async () => {
  const random = seeded(12);
  const originals = [zipOf(FILES), zipOf(FILES, { level: 0 }), nested(1)];
  const seen = { loaded: 0, refused: 0 };
  for (let round = 0; round < 2000; round++) {
    let bytes = Buffer.from(random.pick(originals));
    for (let edits = 1 + random.whole(3); edits--;) {
      const at = 4 + random.whole(bytes.length - 4);
      if (random.chance(0.1)) bytes = Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + random.whole(99))]);
      else
        bytes.fill(random.pick([0, 255, random.whole(256)]), at, Math.min(bytes.length, at + random.pick([1, 2, 4])));
    }
    const { parts, cause } = await loadZip(bytes).catch((error) => error);
    seen[parts ? 'loaded' : 'refused']++;
    if (parts) expect([...parts[0].geometry.positions]).toEqual([0, 0, 0, 1, 0, 0, 0, 1, 0]);
    else expect(cause.constructor.name, `round ${round}: ${cause.stack}`).toBe('Fault');
  }
  expect(Math.min(seen.loaded, seen.refused)).toBeGreaterThan(300);
});
