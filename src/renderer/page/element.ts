import type { Picture } from '../gpu/copy';

/** Sets what `waitForLighting` and users' CSS read from a picture's root. */
export function markState(root: HTMLElement, state: string, cause?: string): void {
  if (root.getAttribute('data-state') !== state) root.setAttribute('data-state', state);
  if (cause) root.setAttribute('data-lw-cause', cause);
  else root.removeAttribute('data-lw-cause');
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory left for another canvas.');
  return context;
}

/** Puts a picture on a widget's own 2D canvas, where it outlives the next draw. */
export function showPicture(picture: Picture, canvas: HTMLCanvasElement): void {
  const { width, height } = picture;
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
  const context = contextOf(canvas);
  if ('data' in picture) return context.putImageData(picture, 0, 0);
  context.clearRect(0, 0, width, height);
  context.drawImage(picture.canvas, 0, picture.canvas.height - height, width, height, 0, 0, width, height);
}
