/** The options of `waitForLighting`. */
export interface WaitOptions {
  /** Milliseconds before it gives up. Defaults to 30,000. */
  timeout?: number;
  /** Also waits until there are this many `.lw-canvas` elements, for an app that may not have mounted yet. */
  atLeast?: number;
}

/**
 * Resolves when every picture under `root` is finished, those off screen, in shadow roots and in same-origin frames
 * included. Pictures that are not displayed are passed over. Rejects with the canvas's name and the cause.
 *
 * It uses nothing outside its own body, so `page.evaluate(waitForLighting)` works.
 */
export async function waitForLighting(root?: ParentNode | null | void, options?: WaitOptions): Promise<void> {
  const { timeout = 30_000, atLeast = 0 } = options ?? {};
  const deadline = performance.now() + timeout;
  const pictureTag = /^lw-(canvas|pixel-probe|shading-compare|term-breakdown|studio|shader-exercise|lesson)$/;
  // React may not have committed the latest props yet, so one good look is not enough.
  for (let goodLooks = 0; goodLooks < 2;) {
    await new Promise((resolve) => setTimeout(resolve, 5));

    const pictures: HTMLElement[] = [];
    let waiting = '';
    const scopes: (ParentNode | null | undefined)[] = [root || document];
    for (const scope of scopes) {
      for (const node of scope ? [scope, ...scope.querySelectorAll('*')] : []) {
        const element = node as Partial<HTMLIFrameElement>;
        if (element.hasAttribute?.('data-lw-picture')) pictures.push(node as HTMLElement);
        if (pictureTag.test(element.localName ?? '') && !element.shadowRoot)
          waiting ||= `<${element.localName}> is not defined; load its script`;
        if (element.classList?.contains('lw-lesson-waiting') && element.getClientRects?.().length)
          waiting ||= 'a lesson is still loading';
        const inner = element.shadowRoot ?? element.contentDocument;
        if (inner) scopes.push(inner);
      }
    }

    const found = pictures.filter((picture) => picture.classList.contains('lw-canvas')).length;
    if (found < atLeast) waiting ||= `found ${found} of ${atLeast} canvases`;
    for (const [index, picture] of pictures.entries()) {
      const canvas = picture.querySelector('canvas');
      canvas?.dispatchEvent(new Event('lw-finish'));
      const { state, lwCause } = picture.dataset;
      if (state === 'ready' || (state === 'loading' && !picture.getClientRects().length)) continue;
      // A custom element's names are on its host.
      const { host } = picture.getRootNode() as Partial<ShadowRoot>;
      const { id, dataset } = host?.localName?.startsWith('lw-') ? (host as HTMLElement) : picture;
      const testId = dataset.testid;
      const names = [id && `#${id}`, testId && `[${testId}]`, canvas?.getAttribute('aria-label')];
      const name = `canvas ${index + 1} of ${pictures.length} (${names.filter(Boolean).join(' ') || picture.className})`;
      if (state !== 'loading') throw new Error(`waitForLighting: ${name} is in state "${state}": ${lwCause}`);
      waiting ||= `${name} is still loading: ${lwCause ?? 'React has not mounted it'}`;
    }

    goodLooks = waiting ? 0 : goodLooks + 1;
    if (waiting && performance.now() > deadline) throw new Error(`waitForLighting: after ${timeout} ms, ${waiting}.`);
  }
}
