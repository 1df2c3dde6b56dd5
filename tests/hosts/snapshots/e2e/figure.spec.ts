import { expect, test } from '@playwright/test';
import { pinLighting, readPixels, waitForLighting } from 'react-lighting-widgets/testing';

test.beforeEach(async ({ page }) => {
  await page.goto('/');
  // Until React has rendered a canvas, there is nothing to wait for.
  await page.getByTestId('teapot').waitFor();
  await page.evaluate(pinLighting);
  await page.evaluate(waitForLighting);
});

test('the teapot', async ({ page }) => {
  await expect(page.getByTestId('teapot')).toHaveScreenshot('teapot.png', { threshold: 0 });
});

test('brass is yellow', async ({ page }) => {
  // An ImageData cannot leave the page, so keep a handle and take what you need.
  const image = await page.getByTestId('teapot').evaluateHandle(readPixels);
  const [red, green, blue] = await image.evaluate(({ data, width, height }) => {
    const centre = 4 * (width * (height >> 1) + (width >> 1));
    return [...data.slice(centre, centre + 3)];
  });
  expect(Math.min(red, green)).toBeGreaterThan(blue + 20);
});
