export { pinLighting, type PinOptions } from './pinLighting';
export { readPixels } from './readPixels';
export { waitForLighting, type WaitOptions } from './waitForLighting';
