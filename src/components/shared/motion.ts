const calmQuery = (): MediaQueryList | undefined => globalThis.matchMedia?.('(prefers-reduced-motion: reduce)');

export const prefersCalm = (): boolean => calmQuery()?.matches ?? false;

/** Whether `pinLighting` is in force, or an author's `data-lw-still` on this element or around it. */
export function isPinned(element: Element | null | undefined): boolean {
  if (!element) return 'lwStill' in document.documentElement.dataset;
  return element.closest('[data-lw-still]') !== null || isPinned((element.getRootNode() as ShadowRoot).host);
}

/** Reports that either of those may have changed, or the tab's visibility, until the result is called. */
export function watchMotion(listener: () => void): () => void {
  const sources = [
    [calmQuery(), 'change'],
    [window, 'lw-pin'],
    [document, 'visibilitychange'],
  ] as const;
  for (const [target, type] of sources) target?.addEventListener(type, listener);
  return () => sources.forEach(([target, type]) => target?.removeEventListener(type, listener));
}

/** Calls `step` in each frame, with the seconds since the last, until the result is called. */
export function everyFrame(step: (seconds: number) => void): () => void {
  let last = performance.now();
  let frame = requestAnimationFrame(function tick() {
    frame = requestAnimationFrame(tick);
    const before = last;
    last = performance.now();
    step((last - before) / 1000);
  });
  return () => cancelAnimationFrame(frame);
}
