/** The options of `pinLighting`. */
export interface PinOptions {
  /** Picture pixels for each CSS pixel, whatever the screen's ratio. Defaults to 1. */
  pixelRatio?: number;
}

/**
 * Makes pictures independent of the screen and of timing: it fixes the pixel ratio and stops all motion. Returns a
 * function that undoes it. It uses nothing outside its own body, so `page.evaluate(pinLighting)` works.
 */
export function pinLighting(options?: PinOptions | void): () => void {
  const { pixelRatio = 1 } = options ?? {};
  if (!(pixelRatio > 0 && pixelRatio <= 16)) {
    throw new Error(`pinLighting: pixelRatio is ${pixelRatio}; use a number above 0, up to 16.`);
  }
  const { dataset } = document.documentElement;
  const { lwPixelRatio, lwStill } = dataset;
  Object.assign(dataset, { lwPixelRatio: pixelRatio, lwStill: '' });
  dispatchEvent(new Event('lw-pin'));
  return () => {
    for (const [key, value] of Object.entries({ lwPixelRatio, lwStill })) {
      if (value === undefined) delete dataset[key];
      else dataset[key] = value;
    }
    dispatchEvent(new Event('lw-pin'));
  };
}
