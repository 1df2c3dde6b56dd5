import { levelsFrom, pixelAt } from './pixels';

/** A pixel is at an edge if it is not where its neighbours' colours say it should be. */
function isAtEdge(image, x, y) {
  const middle = pixelAt(image, x, y);
  // prettier-ignore
  return [[1, 0], [0, 1], [1, 1], [1, -1]].some(([dx, dy]) => {
    const [a, b] = [pixelAt(image, x - dx, y - dy), pixelAt(image, x + dx, y + dy)];
    return middle.some((value, k) => Math.abs(a[k] + b[k] - 2 * value) > 6);
  });
}

/** Probes every `stride`th pixel away from edges, and lists those that are more than `levels` from the picture. */
export async function disagreements(probeScene, scene, image, stride, levels = 2) {
  const { width, height } = image;
  const wrong = [];
  let probed = 0;
  for (let y = 1; y < height - 1; y += stride) {
    for (let x = 1 + (y % stride); x < width - 1; x += stride) {
      if (isAtEdge(image, x, y)) continue;
      const probe = await probeScene(scene, { x, y, width, height });
      const off = levelsFrom(pixelAt(image, x, y), probe?.color ?? scene.background);
      probed += probe ? 1 : 0;
      if (!(off <= levels)) wrong.push(`(${x}, ${y}) by ${off.toFixed(1)}`);
    }
  }
  return { probed, wrong };
}
