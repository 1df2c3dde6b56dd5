import { contextOf } from '../../renderer/page/element';
import { renderScene } from '../../renderer/picture/renderScene';
import type { CompleteScene } from '../../scene/types';
import { canReadCanvases, SCRAMBLED } from '../../textures/scrambling';

export function download(page: Document, name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(page.createElement('a'), { href, download: name }).click();
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/** The picture on show, if it is finished. Otherwise the scene is drawn for the purpose. */
export async function pngOf(scene: CompleteScene, shown: HTMLCanvasElement | null): Promise<Blob> {
  if (!canReadCanvases()) throw new Error(`Could not save the picture: ${SCRAMBLED}.`);
  let canvas = shown;
  if (!canvas) {
    const size = { width: 1280, height: 960 };
    const image = await renderScene(scene, size);
    canvas = Object.assign(document.createElement('canvas'), size);
    contextOf(canvas).putImageData(image, 0, 0);
  }
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser could not encode the picture.');
  return png;
}
