/** Copies the shared context's picture to a widget's own 2D canvas, where it outlives the next draw. */
export function copyPicture(source: HTMLCanvasElement, canvas: HTMLCanvasElement): void {
  if (canvas.width !== source.width) canvas.width = source.width;
  if (canvas.height !== source.height) canvas.height = source.height;
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no memory left for another canvas.');
  context.clearRect(0, 0, canvas.width, canvas.height);
  context.drawImage(source, 0, 0);
}
