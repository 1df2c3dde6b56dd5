/**
 * The pixels of a finished picture, without its handles and buttons. `element` is a `.lw-canvas`, its `<canvas>`, or
 * anything that contains one, in a shadow root or not. It uses nothing outside its own body, so
 * `locator.evaluateHandle(readPixels)` works.
 */
export function readPixels(element: Element): ImageData {
  const inside = (scope: ParentNode | null): Element[] =>
    [...(scope?.querySelectorAll('*') ?? [])].flatMap((node) => [node, ...inside(node.shadowRoot)]);
  const all = [...inside(element.shadowRoot), ...inside(element)];
  const picture = (element.closest('[data-lw-picture]') ??
    all.find((node) => node.matches('.lw-canvas')) ??
    all.find((node) => node.matches('[data-lw-picture]'))) as HTMLElement | undefined;
  const canvas = picture?.querySelector('canvas');
  if (!picture || !canvas) throw new Error(`readPixels: there is no lighting canvas in this <${element.localName}>.`);
  if (picture.dataset.state !== 'ready') {
    throw new Error(`readPixels: the canvas is in state "${picture.dataset.state}"; await waitForLighting() first.`);
  }
  // Reading the canvas itself would make the browser move it off the GPU for good.
  const copy = Object.assign(document.createElement('canvas'), { width: canvas.width, height: canvas.height });
  const context = copy.getContext('2d', { willReadFrequently: true })!;
  Object.assign(context, { fillStyle: '#2080e0' }).fillRect(0, 0, 1, 1);
  const [red, green, blue] = context.getImageData(0, 0, 1, 1).data;
  if (Math.hypot(red - 0x20, green - 0x80, blue - 0xe0) > 6) {
    throw new Error("readPixels: this browser's fingerprinting protection scrambles pixels; turn it off for tests.");
  }
  context.clearRect(0, 0, 1, 1);
  context.drawImage(canvas, 0, 0);
  return context.getImageData(0, 0, canvas.width, canvas.height);
}
