// Snapshots the canvases of every story, after its play function.
import { afterEach } from 'vitest';
import { commands } from 'vitest/browser';

function joinSideBySide(pictures: ImageData[]): ImageData {
  const width = pictures.reduce((sum, picture) => sum + picture.width, 0);
  const strip = new ImageData(width, Math.max(...pictures.map(({ height }) => height)));
  let left = 0;
  for (const picture of pictures) {
    const row = picture.width * 4;
    for (let y = 0; y < picture.height; y++) {
      strip.data.set(picture.data.subarray(y * row, (y + 1) * row), (y * width + left) * 4);
    }
    left += picture.width;
  }
  return strip;
}

function encode(name: string, { width, height, data }: ImageData) {
  // In pieces, because a call takes only so many arguments.
  let bytes = '';
  for (let at = 0; at < data.length; at += 0x8000) {
    bytes += String.fromCharCode.apply(null, data.subarray(at, at + 0x8000));
  }
  return { name, width, height, base64: btoa(bytes) };
}

afterEach(async ({ story, task, onTestFinished }) => {
  if (!story || story.parameters.snapshot === false || ['fail', 'skip'].includes(task.result?.state)) return;
  const { pinLighting, readPixels, waitForLighting } = await import('react-lighting-widgets/testing');

  // The body holds only this story, and its portals too.
  await document.fonts.ready;
  onTestFinished(pinLighting({ pixelRatio: devicePixelRatio }));
  await waitForLighting(document.body, { timeout: 170_000 });
  const canvases = [...document.querySelectorAll('[data-lw-picture] canvas')].filter((one) => one.checkVisibility());
  if (canvases.length === 0) {
    throw new Error('This story shows no canvas. If that is on purpose, give it `parameters: { snapshot: false }`.');
  }

  const views = canvases.filter((canvas) => canvas.closest('.lw-canvas'));
  const swatches = canvases.filter((canvas) => !views.includes(canvas));
  const pictures = views.map((canvas, index) => encode(`${index + 1}`, readPixels(canvas)));
  if (swatches.length > 0) pictures.push(encode('swatches', joinSideBySide(swatches.map((one) => readPixels(one)))));

  const faults = await commands.matchSnapshots(story.id, pictures);
  if (faults.length > 0) {
    throw new Error(`${faults.join('\n')}\nIf the new picture is right, run: npm run snapshots -- ${task.file.name}`);
  }
});
