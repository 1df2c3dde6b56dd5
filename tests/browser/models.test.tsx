import { screen } from '@testing-library/react';
import { LightingCanvas, LightingProvider, renderScene, ShapePicker } from 'react-lighting-widgets';
import { loadModel } from 'react-lighting-widgets/models';
import { waitForLighting } from 'react-lighting-widgets/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { dataUrl, glbOf, gltfOf, ring, writers } from '../support/model-files';
import { glowing, mountReady, shownColor, stateOf } from '../support/mount';
import { centreOf, countPixels, pixelAt, shareWithin } from '../support/pixels';

const SIZE = { width: 64, height: 48 };
const SQUARE = 'v 0 0 0\nv 9 0 0\nv 9 9 0\nv 0 9 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nusemtl a\nf 1/1 2/2 3/3 4/4\n';
const square = (mtl, ...images) => [
  new File([`mtllib a.mtl\n${SQUARE}`], 'a.obj'),
  new File([`newmtl a\nKd 0 0 0\n${mtl}`], 'a.mtl'),
  ...images,
];
const showing = (src, object = {}) => ({ lights: [], objects: [{ geometry: { type: 'model', src }, ...object }] });

/** One colour above another. */
async function stripes(top, bottom) {
  const context = new OffscreenCanvas(8, 8).getContext('2d');
  [top, bottom].forEach((fillStyle, i) => Object.assign(context, { fillStyle }).fillRect(0, 4 * i, 8, 4));
  return new File([await context.canvas.convertToBlob()], 'a.png');
}

function warnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy.mock.calls;
}

test('a model fits the picture whatever its units, from every side', async () => {
  const mesh = ring(12, 6);
  const far = { ...mesh, positions: mesh.positions.map((value) => 500 * value + 9000) };
  for (const rotation of [
    [0, 0, 0],
    [70, 0, 40],
  ]) {
    const draw = (one) =>
      renderScene({ ...showing(new File([writers.GLB(one)], 'a'), { rotation }), background: 'black' }, SIZE);
    const image = await draw(mesh);
    expect(shareWithin(image, await draw(far), 8)).toBeGreaterThan(0.99);
    expect(countPixels(image, (red) => red > 0)).toBeGreaterThan(500);
    for (let x = 0; x < 64; x++) expect(pixelAt(image, x, 0)[0] + pixelAt(image, x, 47)[0]).toBe(0);
  }
});

test('images are the right way up in OBJ and glTF, unless the object names a material', async () => {
  const image = await stripes('red', 'blue');
  const document = gltfOf({
    positions: Float32Array.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0),
    normals: new Float32Array(12),
    uvs: Float32Array.of(0, 1, 1, 1, 1, 0, 0, 0),
    indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
  });
  document.json.meshes[0].primitives[0].material = 0;
  Object.assign(document.json, {
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri: dataUrl(new Uint8Array(await image.arrayBuffer())) }],
  });
  for (const src of [square('map_Kd A.PNG', image), new File([glbOf(document)], 'a')]) {
    const picture = await renderScene({ ...showing(src), ambient: 'white' }, SIZE);
    expect([...pixelAt(picture, 32, 16), ...pixelAt(picture, 32, 32)]).toEqual([255, 0, 0, 255, 0, 0, 255, 255]);
    const named = await renderScene(showing(src, { material: glowing('lime').objects[0].material }), SIZE);
    expect(centreOf(named)).toEqual([0, 255, 0, 255]);
  }
});

test('a damaged image and a height map are warnings, given once for two canvases', async () => {
  const calls = warnings();
  const image = await stripes('#888', '#222');
  const scene = showing(square('Ke 1 0 0\nmap_Ks b.png\nbump a.png', image, new File([image.slice(0, 20)], 'b.png')));
  const { figure } = await mountReady([1, 2].map((key) => <LightingCanvas key={key} scene={scene} />));
  expect(shownColor(figure(1))).toEqual([255, 0, 0, 255]);
  expect(calls).toEqual([[expect.stringMatching(/"b.png" is left out.*\n.*"a.png" is left out.*heights/)]]);
});

test('a canvas keeps the previous model under the error of a bad one', async () => {
  const { figure, render } = await mountReady(<LightingCanvas scene={showing(square('Ke 0 0 1'))} />);
  render(<LightingCanvas scene={showing(new File(['v 1,5 0 0'], 'b.obj'))} />);
  await stateOf(figure()).toBe('error');
  expect(figure().textContent).toContain('"b.obj": line 1');
  expect(shownColor(figure())).toEqual([0, 0, 255, 255]);
});

async function picker() {
  const onSceneChange = vi.fn();
  const { host, figure } = await mountReady(
    <LightingProvider defaultScene={glowing('lime')} onSceneChange={onSceneChange}>
      <LightingCanvas />
      <ShapePicker shapes={['sphere']} />
    </LightingProvider>,
  );
  function drop(files) {
    const dataTransfer = new DataTransfer();
    files.forEach((file) => dataTransfer.items.add(file));
    host.querySelector('.lw-drop').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  }
  const color = async () => (await waitForLighting(host), shownColor(figure()).slice(0, 3));
  return { drop, color, onSceneChange, object: () => onSceneChange.mock.lastCall[0].objects[0] };
}

const press = async (role, name) => (await screen.findByRole(role, { name }, { timeout: 20_000 })).click();

test("a dropped model is read once and shows its own materials; the object's can be had back", async () => {
  const reads = vi.spyOn(Blob.prototype, 'arrayBuffer');
  onTestFinished(() => reads.mockRestore());
  const { drop, color, object } = await picker();
  drop(square('Ke 1 0 0\nmap_Ks gone.png'));
  await screen.findByText(/"gone.png" is left out/, {}, { timeout: 20_000 });
  expect(await color()).toEqual([255, 0, 0]);
  expect(reads.mock.contexts.map(({ name }) => name)).toEqual(['a.obj', 'a.mtl']);

  await press('switch', 'Own materials');
  expect(await color()).toEqual([0, 255, 0]);
  await press('switch', 'Own materials');
  await press('radio', 'z');
  await expect.poll(() => object().geometry.up).toBe('z');
  expect(await color()).toEqual([255, 0, 0]);
  await press('button', 'Remove');
  expect(object()).toMatchObject(glowing('lime').objects[0]);
});

test('a bad or cancelled file leaves the scene alone', async () => {
  const { drop, color, onSceneChange, object } = await picker();
  drop([new File(['<html>'], 'a.glb')]);
  expect((await screen.findByRole('alert', {}, { timeout: 20_000 })).textContent).toMatch(/"a.glb".*HTML/);

  const slow = Promise.withResolvers();
  const reads = vi.spyOn(Blob.prototype, 'arrayBuffer').mockReturnValueOnce(slow.promise);
  onTestFinished(() => reads.mockRestore());
  drop([new File([SQUARE], 'slow.obj')]);
  await screen.findByRole('progressbar');
  await expect.poll(() => reads.mock.calls.length).toBe(1);
  await press('button', 'Cancel');
  slow.resolve(new TextEncoder().encode(SQUARE).buffer);
  expect(await color()).toEqual([0, 255, 0]);
  expect([screen.queryByRole('progressbar'), screen.queryByRole('alert'), onSceneChange.mock.calls]).toEqual([
    null,
    null,
    [],
  ]);

  drop(square('Ke 1 0 0'));
  await screen.findByRole('switch', { name: 'Own materials' });
  await press('radio', 'Sphere');
  expect(object()).toMatchObject(glowing('lime', 'sphere').objects[0]);
});

test('a large file is read in pieces, with progress, and can be cancelled', async () => {
  const file = new File([`${'# padding\n'.repeat(900_000)}v 0 0 0\nv 1 0 0\nv 0 2 0\nf 1 2 3\n`], 'large.obj');
  const shares = [];
  const { parts } = await loadModel(file, { onProgress: (share) => shares.push(share) });
  expect([...parts[0].geometry.positions]).toEqual([0, 0, 0, 1, 0, 0, 0, 2, 0]);
  expect(shares.filter((share) => share > 0 && share < 0.49).length).toBeGreaterThan(1);
  const controller = new AbortController();
  const cancelled = loadModel(file, {
    signal: controller.signal,
    onProgress: (share) => share > 0 && controller.abort(),
  });
  await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
});
