/** Starts counting shader links, geometry uploads and the bytes given to the GPU. */
export function meterGpu() {
  const totals = { links: 0, uploads: 0, bytes: 0 };
  const costs = {
    linkProgram: () => totals.links++,
    bufferData: (_, data) => (totals.uploads++, (totals.bytes += data.byteLength ?? data)),
    bufferSubData: () => totals.uploads++,
    texStorage2D: (_, levels, format, width, height) => (totals.bytes += 16 * width * height),
    renderbufferStorageMultisample: (_, samples, format, width, height) =>
      (totals.bytes += 4 * (samples || 1) * width * height),
  };
  for (const [name, count] of Object.entries(costs)) {
    const original = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...args) {
      count(...args);
      return original.apply(this, args);
    };
  }
  return totals;
}

/** The script's heap, typed arrays included, and the pixels of the page's canvases. */
export function pageBytes() {
  globalThis.gc();
  const pixels = [...document.querySelectorAll('canvas')].reduce((sum, { width, height }) => sum + width * height, 0);
  return performance.memory.usedJSHeapSize + 4 * pixels;
}
