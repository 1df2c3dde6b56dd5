import { contextOf, markState } from '../../renderer/page/element';

const canvasOf = (picture: HTMLElement): HTMLCanvasElement => picture.querySelector('canvas')!;

/** Keeps a picture showing gain · |a − b| of two others, and its `data-state` true. */
export class Difference {
  private gain?: number;
  private readonly observer = new MutationObserver(() => this.update());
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

  /** The browser's blending does the sums. No pixel is read, so fingerprinting protection cannot scramble them. */
  private paint(): void {
    const { width, height } = canvasOf(this.sides[0]);
    const [gap, shown] = [this.scratch, canvasOf(this.root)].map((canvas, i) => {
      const context = contextOf(Object.assign(canvas, { width, height }));
      // Over black, so that a transparent background counts as no light.
      context.fillRect(0, 0, width, height);
      context.drawImage(canvasOf(this.sides[i]), 0, 0, width, height);
      return context;
    });
    gap.globalCompositeOperation = 'difference';
    gap.drawImage(shown.canvas, 0, 0);

    // Multiplying is doubling and adding, a binary digit at a time.
    const gain = this.gain ?? 1;
    shown.fillRect(0, 0, width, height);
    shown.globalCompositeOperation = 'lighter';
    for (const digit of Math.floor(gain).toString(2)) {
      shown.drawImage(shown.canvas, 0, 0);
      if (digit === '1') shown.drawImage(gap.canvas, 0, 0);
    }
    shown.globalAlpha = gain % 1;
    shown.drawImage(gap.canvas, 0, 0);
  }
}
