// Import this before anything draws. It counts what the page asks of the browser, and changes nothing.

function watch(prototype, name, after) {
  const original = prototype[name];
  prototype[name] = function (...args) {
    const result = original.apply(this, args);
    after(this, args, result);
    return result;
  };
}

const GL = WebGL2RenderingContext.prototype;
const contexts = new Set();
const objects = new Map();
const observers = new Set();
const listeners = [];

export const counts = { draws: 0, links: 0, uploads: 0, frames: 0 };

/** Functions to run after every GL draw call. */
export const afterDraw = new Set();

watch(
  HTMLCanvasElement.prototype,
  'getContext',
  (_, [type], context) => type === 'webgl2' && context && contexts.add(context),
);
for (const kind of [
  'Buffer',
  'Framebuffer',
  'Program',
  'Renderbuffer',
  'Sampler',
  'Shader',
  'Texture',
  'VertexArray',
]) {
  watch(GL, `create${kind}`, (gl, _, object) => objects.set(object, gl));
  watch(GL, `delete${kind}`, (_, [object]) => objects.delete(object));
}
for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']) {
  watch(GL, name, (gl, args) => {
    counts.draws++;
    afterDraw.forEach((listener) => listener(gl, args));
  });
}
watch(GL, 'linkProgram', () => counts.links++);
watch(GL, 'bufferData', () => counts.uploads++);
watch(GL, 'bufferSubData', () => counts.uploads++);

const realFrame = window.requestAnimationFrame.bind(window);
window.requestAnimationFrame = (callback) => (counts.frames++, realFrame(callback));

for (const { prototype } of [ResizeObserver, IntersectionObserver, MutationObserver]) {
  watch(prototype, 'observe', (observer) => observers.add(observer));
  watch(prototype, 'disconnect', (observer) => observers.delete(observer));
}

const indexOf = (target, type, listener) =>
  listeners.findIndex((entry) => entry.target === target && entry.type === type && entry.listener === listener);
watch(EventTarget.prototype, 'addEventListener', (self, [type, listener]) => {
  // React never removes the listeners of a root's own element; they go with the element.
  const target = self ?? window;
  const lasting = [Window, Document, MediaQueryList, HTMLCanvasElement].some((kind) => target instanceof kind);
  if (lasting && indexOf(target, type, listener) < 0) listeners.push({ target, type, listener });
});
watch(EventTarget.prototype, 'removeEventListener', (self, [type, listener]) => {
  const index = indexOf(self ?? window, type, listener);
  if (index >= 0) listeners.splice(index, 1);
});

export const liveContexts = () => [...contexts].filter((gl) => !gl.isContextLost());

export const census = () => ({
  contexts: liveContexts().length,
  objects: [...objects.values()].filter((gl) => !gl.isContextLost()).length,
  observers: observers.size,
  listeners: listeners.length,
});

/** What the counters gain while `action` runs and for three frames after it. */
export async function costOf(action) {
  const before = { ...counts };
  await action();
  for (let i = 0; i < 3; i++) await new Promise(realFrame);
  return Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, count - before[name]]));
}

/** Loses the context as a GPU reset would. `noticed` resolves once the page has had the event. */
export function loseContext(gl = liveContexts()[0]) {
  const extension = gl.getExtension('WEBGL_lose_context');
  const event = (type) => new Promise((resolve) => gl.canvas.addEventListener(type, resolve, { once: true }));
  const noticed = event('webglcontextlost');
  extension.loseContext();
  return {
    noticed,
    async restore() {
      await noticed;
      // The browser takes a restore only after the lost event's task has ended.
      await new Promise(realFrame);
      extension.restoreContext();
      await event('webglcontextrestored');
    },
  };
}
