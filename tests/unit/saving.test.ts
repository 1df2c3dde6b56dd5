import { readFileSync } from 'node:fs';
import { deflateSync } from 'fflate';
import { parseScene, serializeScene } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../src/math/hash';
import { randomLight, randomMaterial, seeded } from '../support/random';

function randomScene(random) {
  const mesh = { type: 'mesh', positions: [-0, 0, 0, ...random.triple(-1, 1), 1e-7, 1 / 3, 1e15] };
  return parseScene({
    objects: [
      { id: 'a "b"\n</script> é😀\ud800\\', geometry: mesh, material: randomMaterial(random) },
      { material: 'gold' },
    ],
    lights: Array.from({ length: random.whole(5) }, () => randomLight(random)),
    background: random.pick(['transparent', 'tomato', random.triple(0, 1)]),
  });
}

const scene = randomScene(seeded(1));
const json = serializeScene(scene);
const link = serializeScene(scene, { format: 'link' });

test.each(['json', 'link'])('%s round-trips exactly', (format) => {
  const random = seeded(2);
  for (let n = 0; n < 40; n++) {
    const original = randomScene(random);
    expect(parseScene(serializeScene(original, { format }))).toStrictEqual(original);
  }
});

// These files use every field of their version. Never rewrite them: add new ones for a new version.
test.each(['v1.json', 'v1.link.txt'])('%s opens whole', (name) => {
  const read = (file) => readFileSync(new URL(`saved/${file}`, import.meta.url));
  expect(parseScene(read(name))).toMatchObject(JSON.parse(read('v1.json').toString()));
});

test('typed arrays are saved as lists of the same numbers', () => {
  const positions = new Float32Array([0.1, 0, 0, 1, 0, 0, 0, 1, 0]);
  const saved = serializeScene({ objects: [{ geometry: { type: 'mesh', positions } }] });
  expect(parseScene(saved).objects[0].geometry.positions).toEqual([...positions]);
});

test('JSON has its version, and a link is short and needs no escaping', () => {
  expect(JSON.parse(json).version).toBe(1);
  expect(encodeURIComponent(link)).toBe(link);
  expect(serializeScene({}, { format: 'link' }).length).toBeLessThan(600);
});

describe.each([
  ['JSON', json],
  ['a link', link],
])('%s reads the same', (_, text) => {
  const utf16 = (content) => Buffer.from(content, 'utf16le');
  test.each([
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', `${text.replaceAll('\n', '\r\n')}\r\n`],
    ['from UTF-8 bytes with a mark', Buffer.from(`\ufeff${text}`)],
    ['from an ArrayBuffer', new TextEncoder().encode(text).buffer],
    ['from UTF-16LE', utf16(`\ufeff${text}`)],
    ['from UTF-16BE', utf16(`\ufeff${text}`).swap16()],
    ['from UTF-16LE with no mark', utf16(text)],
    ['from UTF-16BE with no mark', utf16(text).swap16()],
  ])('%s', (_, input) => expect(parseScene(input)).toEqual(scene));
});

test('a link cut anywhere says so', () => {
  for (let end = 2; end < link.length; end++)
    expect(() => parseScene(link.slice(0, end))).toThrow('the link is cut off');
});

function linkOf(bytes) {
  const packed = deflateSync(bytes);
  const data = Buffer.from(packed).toString('base64url');
  return `lw1.${data.length}.${data}.${fingerprint(packed).slice(0, 8)}`;
}

test.each([
  ['a newer version', '{"version": 2, "fog": true}', 'has version 2, newer than'],
  ['a newer link', 'lw2.anything', 'has version 2, newer than'],
  ['a misspelt key', '{"ligths": []}', 'ligths: unknown key "ligths"; did you mean "lights"?'],
  ['a key that would reach a prototype', '{"__proto__": {"ambient": "red"}}', 'unknown key "__proto__"'],
  ['cut-off JSON', json.slice(0, 300), 'the text is cut off'],
  ['a trailing comma', '{\n"lights": [],\n}', 'not valid JSON at line 3'],
  ['a changed link', link.slice(0, 40) + (link[40] === 'A' ? 'B' : 'A') + link.slice(41), 'the link is damaged'],
  ['a web page', '<!doctype html>', 'expected JSON or a link'],
  ['nothing', ' \n', 'the text is empty'],
  ['a code page', Buffer.from('{"objects":[{"id":"é"}]}', 'latin1'), 'save it as UTF-8'],
  ['oversized text', ' '.repeat(16 * 2 ** 20 + 1), 'over the limit of 16 MiB'],
  ['over-nested text', '['.repeat(1e6), 'nests more than 32 deep'],
  ['a flood of lists', `[${'[],'.repeat(300_000)}0]`, 'objects and lists'],
  ['an over-compressed link', linkOf(new Uint8Array(40 * 2 ** 20).fill(32)), 'over the limit of 16 MiB'],
])('%s is refused with its cause', (_, input, message) => expect(() => parseScene(input)).toThrow(message));

test('fuzzed input gives a scene that saves, or a clear error', () => {
  const random = seeded(4);
  const scraps = [
    'null',
    '[]',
    '{}',
    '-1',
    '1e999',
    '"constructor"',
    '""',
    'true',
    '[[0]]',
    '{"type":"mesh"}',
    '"\\u0000"',
    '0',
  ];
  const mutations = [
    (text, at) => text.slice(0, at),
    (text, at) => text.slice(0, at) + text.slice(at + 1 + random.whole(20)),
    (text, at) => text.slice(0, at) + String.fromCharCode(random.whole(200)) + text.slice(at + 1),
    (text, at) =>
      text.slice(0, at) +
      text.slice(at).replace(/: ("[^"]*"|[^,{[\n]+|\[[^\]{]*\]|\{[^{}]*\})/, `: ${random.pick(scraps)}`),
  ];
  let refused = 0;
  for (let n = 0; n < 4000; n++) {
    const source = n % 8 ? json : link;
    const text = random.pick(mutations)(source, random.whole(source.length));
    let parsed;
    try {
      parsed = parseScene(random.chance(0.2) ? Buffer.from(text, random.pick(['utf16le', 'latin1'])) : text);
    } catch (error) {
      expect([error.name, error.message], text).toEqual([
        'Error',
        expect.stringMatching(/^.{1,120}?: .{10,600}[.?]$/s),
      ]);
      refused++;
    }
    if (parsed) expect(parseScene(serializeScene(parsed))).toEqual(parsed);
  }
  expect(refused).toBeGreaterThan(2500);
});
