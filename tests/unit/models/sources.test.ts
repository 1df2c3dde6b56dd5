import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { loadModel } from 'react-lighting-widgets/models';
import { expect, onTestFinished, test } from 'vitest';
import { dataUrl, gltfOf, ring, writers } from '../../support/model-files';
import { file, PNG, TRIANGLE } from './helpers';

const naming = (path) => `mtllib ${path}\nusemtl a\n${TRIANGLE}f 1 2 3\n`;
const RED = 'newmtl a\nKd 1 0 0\n';

function onDisk(files) {
  const root = mkdtempSync(join(tmpdir(), 'models-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  return root;
}

async function served(files) {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    if (typeof files[url] === 'function') files[url](response);
    else response.writeHead(url in files ? 200 : 404).end(files[url]);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  return { asked, origin: `http://127.0.0.1:${server.address().port}` };
}

test('reads a path or a file: URL, with its files in any letter case', async () => {
  const root = onDisk({
    'a b.OBJ': naming('LIB\\A.mtl'),
    'lib/a.MTL': `${RED}map_Kd ../Maps/X.png`,
    'maps/x.png': PNG,
  });
  for (const source of [join(root, 'a b.OBJ'), pathToFileURL(join(root, 'a b.OBJ'))]) {
    const { parts, warnings } = await loadModel(source);
    expect([warnings, parts[0].material.map.source.size]).toEqual([[], PNG.length]);
  }
  await expect(loadModel(join(root, 'b.obj'))).rejects.toThrow('b.obj": there is no such file');
});

test("reads no file outside the model's folder", async () => {
  const root = onDisk({ 'out.mtl': RED, 'in/a.obj': '' });
  const outside = join(root, 'out.mtl');
  symlinkSync(outside, join(root, 'in/link.mtl'));
  for (const path of ['../out.mtl', '..\\out.mtl', 'x/../../out.mtl', outside, pathToFileURL(outside), 'link.mtl']) {
    writeFileSync(join(root, 'in/a.obj'), naming(path));
    const { parts, warnings } = await loadModel(join(root, 'in/a.obj'));
    expect([parts[0].material, warnings]).toEqual([undefined, [expect.stringContaining('not found')]]);
  }
});

test("asks for no URL outside the model's folder", async () => {
  const files = { '/out.mtl': RED };
  const { origin, asked } = await served(files);
  for (const path of ['../out.mtl', '/out.mtl', '%2e%2e/out.mtl', `${origin}/out.mtl`, `${origin}/in/../out.mtl`]) {
    files['/in/a.obj'] = naming(path);
    expect((await loadModel(`${origin}/in/a.obj`)).parts[0].material).toBeUndefined();
  }
  expect(asked.filter((url) => !url.startsWith('/in/'))).toEqual([]);
});

test('finds files on a server, and explains its failures', async () => {
  const { origin } = await served({
    '/a?v=1': naming('C:\\work\\My Lib.MTL'),
    '/my%20lib.mtl': `${RED}map_Kd page.png`,
    '/page.png': '<html>Sign in</html>',
    '/huge': (response) => response.writeHead(200, { 'content-length': 2 ** 29 }).write('v'),
    '/broken': (response) => response.writeHead(200, { 'content-length': 99 }).write('v', () => response.destroy()),
  });
  const { parts, warnings } = await loadModel(new URL(`${origin}/a?v=1`));
  expect([parts[0].material.diffuse, warnings]).toEqual([[1, 0, 0], [expect.stringContaining('"page.png"')]]);
  await expect(loadModel(`${origin}/b`)).rejects.toThrow('/b": the server answered 404');
  await expect(loadModel(`${origin}/huge`)).rejects.toThrow('256 MiB');
  await expect(loadModel(`${origin}/broken`)).rejects.toThrow('cut off');
});

const answering = (status, headers) => (response) => response.writeHead(status, headers).end();
const redirect = (location) => answering(302, { location });

/** A glTF document whose buffer is at `uri`, and that buffer. */
function gltfNaming(uri) {
  const { json, data } = gltfOf(ring(3, 3));
  json.buffers[0].uri = uri;
  return [JSON.stringify(json), data];
}

test.each([
  ['q.bin?sig=a%2Bb/c%20d&e', '/q.bin?sig=a%2Bb/c%20d&e'],
  ['my%20q.bin?v=1#top', '/my%20q.bin?v=1'],
  ['why%3F.bin', '/why%3F.bin'],
  ['part#1.bin', '/part%231.bin'],
])('asks for the URI %s as %s', async (uri, url) => {
  const [json, data] = gltfNaming(uri);
  const { origin, asked } = await served({ '/a.gltf': json, [url]: data });
  await loadModel(`${origin}/a.gltf`);
  expect(asked).toEqual(['/a.gltf', url]);
});

test('sends the queries of an OBJ too, and passes over a query on disk', async () => {
  const { origin } = await served({
    '/a.obj': naming('a.mtl?v=1'),
    '/a.mtl?v=1': `${RED}map_Kd a.png?sig=x%2F`,
    '/a.png?sig=x%2F': PNG,
  });
  expect((await loadModel(`${origin}/a.obj`)).parts[0].material.map.source.name).toBe('a.png');
  const [json, data] = gltfNaming('q.bin?sig=a');
  expect((await loadModel(join(onDisk({ 'a.gltf': json, 'q.bin': data }), 'a.gltf'))).parts).toHaveLength(1);
});

test.each([
  [403, '"q.bin?sig=old": the server answered 403 Forbidden.'],
  [404, 'not found with the model; the server answered 404 Not Found.'],
  [500, 'the server answered 500'],
])('gives the status %i of a file that a model names', async (status, message) => {
  const { origin } = await served({ '/a.gltf': gltfNaming('q.bin?sig=old')[0], '/q.bin?sig=old': answering(status) });
  await expect(loadModel(`${origin}/a.gltf`)).rejects.toThrow(message);
});

test('counts names from the end of a redirect, and then from its start', async () => {
  const { origin } = await served({
    '/latest': redirect('/v2/a.obj'),
    '/v2/a.obj': naming('lib/a.mtl'),
    '/lib/a.mtl': 'newmtl a\nKd 0 0 1',
    '/v2/lib/a.mtl': redirect('/shared/a.mtl'),
    '/shared/a.mtl': `${RED}map_Kd a.png`,
    '/shared/a.png': PNG,
    '/repo/a.obj': redirect('/blobs/1'),
    '/blobs/1': naming('a.mtl'),
    '/blobs/a.mtl': answering(400),
    '/repo/a.mtl': RED,
  });
  const { parts, warnings } = await loadModel(`${origin}/latest`);
  expect([parts[0].material.diffuse, parts[0].material.map.source.size, warnings]).toEqual([[1, 0, 0], 8, []]);
  expect((await loadModel(`${origin}/repo/a.obj`)).parts[0].material.diffuse).toEqual([1, 0, 0]);
});

test('reads data URLs', async () => {
  for (const url of [dataUrl(writers.GLB(ring(90, 90))), `data:,${encodeURIComponent(`${TRIANGLE}f 1 2 3`)}`]) {
    expect((await loadModel(url)).parts).toHaveLength(1);
  }
});

test('reads a large embedded buffer', async () => {
  const mesh = ring(90, 90);
  expect((await loadModel(file(writers.glTF(mesh)))).parts[0].geometry.indices).toEqual(mesh.indices);
});

test('reads a binary STL alike, wherever its pieces are cut', async () => {
  const mesh = ring(120, 110);
  const bytes = writers['binary STL'](mesh);
  const { origin } = await served({
    async '/drip'(response) {
      const cuts = [0, 7, 83, 85, 133, 70_001, 409_684, bytes.length - 1, bytes.length];
      for (const [i, end] of cuts.slice(1).entries()) {
        response.write(bytes.subarray(cuts[i], end));
        await new Promise((resolve) => setTimeout(resolve, 5));
      }
      response.end();
    },
  });
  const withoutStream = Object.assign(file(bytes), { stream: undefined });
  const withTail = new File([bytes, new Uint8Array(500_000)], 'model');
  const cornersOf = ({ positions, indices }) =>
    Float32Array.from(
      { length: 3 * indices.length },
      (_, i) => positions[3 * indices[Math.floor(i / 3)] + (i % 3)] + 0,
    );
  const wanted = Buffer.from(cornersOf(mesh).buffer);
  for (const source of [file(bytes), withoutStream, withTail, `${origin}/drip`]) {
    const { geometry } = (await loadModel(source)).parts[0];
    expect(Buffer.from(cornersOf(geometry).buffer).equals(wanted)).toBe(true);
  }
});

test('names a file that changes while it is read', async () => {
  const bytes = writers['binary STL'](ring(120, 110));
  const shrunk = Object.assign(file(bytes, 'part.stl'), { stream: () => file(bytes.subarray(0, 99_999)).stream() });
  await expect(loadModel(shrunk)).rejects.toThrow(/"part.stl": it cannot be read; .* has changed/);
});

test('reports rising progress, and stops when it is told to', async () => {
  const big = file(writers.OBJ(ring(100, 100)));
  const shares = [];
  await loadModel(big, { onProgress: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares.length > 5, shares.at(-1)]).toEqual([true, 1]);

  const controller = new AbortController();
  const seen = [];
  const onProgress = (share) => seen.push(share) > 2 && controller.abort();
  await expect(loadModel(big, { onProgress, signal: controller.signal })).rejects.toMatchObject({ name: 'AbortError' });
  expect(seen).toHaveLength(3);
});
