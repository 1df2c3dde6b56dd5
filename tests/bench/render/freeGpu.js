const DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'];

/** Makes the page's GPU one that has a name and costs nothing, so that only script takes time. Returns a count of draws. */
export function freeGpu() {
  const GL = WebGL2RenderingContext.prototype;
  const { getParameter } = GL;
  const counts = { draws: 0 };
  GL.getParameter = function (name) {
    return name === this.RENDERER ? 'A graphics card' : getParameter.call(this, name);
  };
  for (const name of DRAWS) GL[name] = () => void counts.draws++;
  GL.clear = GL.blitFramebuffer = () => {};
  Object.assign(CanvasRenderingContext2D.prototype, { drawImage() {}, clearRect() {} });
  return counts;
}

/** Has each frame follow at once, so that the time on the clock is all work. */
export function hurryFrames() {
  const waiting = new Map();
  const { port1, port2 } = new MessageChannel();
  let last = 0;
  port1.onmessage = ({ data }) => {
    const callback = waiting.get(data);
    waiting.delete(data);
    callback?.(performance.now());
  };
  window.requestAnimationFrame = (callback) => (waiting.set(++last, callback), port2.postMessage(last), last);
  window.cancelAnimationFrame = (id) => waiting.delete(id);
}

/** The longest task while `action` runs. A browser reports none under 50 ms, so that is the least. */
export async function longestStall(action) {
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  await action();
  await new Promise((resolve) => setTimeout(resolve, 100));
  observer.disconnect();
  return Math.max(50, ...tasks.map(({ duration }) => duration));
}
