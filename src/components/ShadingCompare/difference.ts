import { contextOf, markState } from '../../renderer/element';

const canvasOf = (picture: HTMLElement): HTMLCanvasElement => picture.querySelector('canvas')!;

/** Keeps a picture showing gain · |a − b| of two others, and its `data-state` true. */
export class Difference {
  private gain?: number;
  private readonly observer = new MutationObserver(() => this.update());
  /** Reading the sides' own canvases would make the browser move them off the GPU for good. */
  private readonly scratch = document.createElement('canvas');

  constructor(
    private readonly root: HTMLElement,
    private readonly sides: HTMLElement[],
  ) {
    // Every redraw of a side takes it through `loading`.
    sides.forEach((side) => this.observer.observe(side, { attributeFilter: ['data-state'] }));
    canvasOf(root).addEventListener('contextrestored', this.update);
  }

  /** Called after each commit, so that the state is never `ready` for the props before. */
  show(gain: number): void {
    const changed = this.observer.takeRecords().length > 0 || gain !== this.gain;
    this.gain = gain;
    if (changed || this.root.dataset.state !== 'ready') this.update();
  }

  dispose(): void {
    this.observer.disconnect();
    canvasOf(this.root).removeEventListener('contextrestored', this.update);
  }

  private readonly update = (): void => {
    const unready = (): HTMLElement[] => this.sides.filter((side) => side.dataset.state !== 'ready');
    // On a slow device the sides take turns at a frame, and would never both be ready during a drag.
    if (unready().length === 1) canvasOf(unready()[0]).dispatchEvent(new Event('lw-finish'));
    this.observer.takeRecords();
    const worst = unready().find((side) => side.dataset.state !== 'loading') ?? unready()[0];
    if (worst) return markState(this.root, worst.dataset.state!, worst.dataset.lwCause);
    try {
      this.paint();
      markState(this.root, 'ready');
    } catch (error) {
      markState(this.root, 'error', String(error));
    }
  };

  private paint(): void {
    const { width, height } = canvasOf(this.sides[0]);
    const scratch = contextOf(Object.assign(this.scratch, { width, height }), true);
    // Over black, so that a transparent background counts as no light.
    const [a, b] = this.sides.map((side) => {
      scratch.fillRect(0, 0, width, height);
      scratch.drawImage(canvasOf(side), 0, 0, width, height);
      return scratch.getImageData(0, 0, width, height);
    });
    const [out, other, gain] = [a.data, b.data, this.gain ?? 1];
    for (let i = 0; i < out.length; i += 4) {
      for (let k = i; k < i + 3; k++) out[k] = gain * Math.abs(out[k] - other[k]);
    }
    contextOf(Object.assign(canvasOf(this.root), { width, height })).putImageData(a, 0, 0);
  }
}
