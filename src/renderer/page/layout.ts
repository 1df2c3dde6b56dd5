/** A size in CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

/** How far outside the viewport a canvas starts drawing, in CSS pixels. */
const NEAR = 300;

const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView ?? window;

/** The layout size, which unlike a bounding rectangle ignores an ancestor's transform. Zero while hidden. */
export function sizeOf(element: HTMLElement): Size {
  if (!element.clientWidth || !element.clientHeight) return { width: 0, height: 0 };
  const { width, height } = windowOf(element).getComputedStyle(element);
  return { width: parseFloat(width), height: parseFloat(height) };
}

/** The screen's pixel ratio, unless `pinLighting` has fixed one. */
export function pixelRatioOf(element: Element): number {
  return Number(document.documentElement.dataset.lwPixelRatio) || windowOf(element).devicePixelRatio || 1;
}

export function isNearViewport(element: Element): boolean {
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const { innerWidth, innerHeight } = windowOf(element);
  return bottom > -NEAR && right > -NEAR && top < innerHeight + NEAR && left < innerWidth + NEAR;
}

export interface LayoutEvents {
  /** The size or the pixel ratio may have changed. `isObserved` says that every later change will be reported too. */
  resize(isObserved: boolean): void;
  near(isNear: boolean): void;
  /** The picture is wanted now, on screen or not. */
  finish(event: Event): void;
  /** A pointer went down, or came up, anywhere on the page. */
  press(down: boolean): void;
  /** The browser emptied the canvas, as it does when the GPU resets. */
  wiped(): void;
}

/** Reports what happens to a canvas in its page, until the result is called. Observers come from the canvas's own window. */
export function watchLayout(canvas: HTMLCanvasElement, on: LayoutEvents): () => void {
  const view = windowOf(canvas);
  const stops = new Set<() => void>();
  const listen = (
    target: EventTarget,
    type: string,
    listener: (event: Event) => void,
    capture = false,
  ): (() => void) => {
    const stop = (): void => {
      target.removeEventListener(type, listener, capture);
      stops.delete(stop);
    };
    target.addEventListener(type, listener, capture);
    stops.add(stop);
    return stop;
  };
  const observe = (observer: ResizeObserver | IntersectionObserver): void => {
    observer.observe(canvas);
    stops.add(() => observer.disconnect());
  };
  const resize = (): void => on.resize(false);
  // No event tells of a new pixel ratio, but a query for the present one stops matching.
  const watchRatio = (): void => {
    const stop = listen(view.matchMedia(`(resolution: ${view.devicePixelRatio}dppx)`), 'change', () => {
      stop();
      watchRatio();
      resize();
    });
  };

  if (view.ResizeObserver) observe(new view.ResizeObserver(() => on.resize(true)));
  if (view.IntersectionObserver) {
    const margins = { rootMargin: `${NEAR}px`, scrollMargin: `${NEAR}px` };
    observe(new view.IntersectionObserver((entries) => on.near(entries.at(-1)!.isIntersecting), margins));
  } else on.near(true);
  if (typeof view.matchMedia === 'function') watchRatio();
  listen(view, 'resize', resize);
  listen(view, 'beforeprint', on.finish);
  for (const type of ['pointerdown', 'pointerup', 'pointercancel'])
    listen(view, type, () => on.press(type === 'pointerdown'), true);
  // The testing entry sends these two. It shares no module with this one, so it can be run in a page on its own.
  listen(window, 'lw-pin', resize);
  listen(canvas, 'lw-finish', on.finish);
  listen(canvas, 'contextrestored', on.wiped);
  return () => stops.forEach((stop) => stop());
}
