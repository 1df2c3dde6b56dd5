/** Sets what `waitForLighting` and users' CSS read from a picture's root. */
export function markState({ dataset }: HTMLElement, state: string, cause?: string): void {
  if (dataset.state !== state) dataset.state = state;
  if (cause) dataset.lwCause = cause;
  else delete dataset.lwCause;
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory left for another canvas.');
  return context;
}
