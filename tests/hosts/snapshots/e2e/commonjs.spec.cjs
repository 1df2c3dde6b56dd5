const { expect, test } = require('@playwright/test');
const { pinLighting, readPixels, waitForLighting } = require('react-lighting-widgets/testing');

test('the CommonJS helpers run in a page, with their options', async ({ page }) => {
  await page.goto('/');
  await (await page.evaluateHandle('document')).evaluate(waitForLighting, { atLeast: 1 });
  await page.evaluate(pinLighting, { pixelRatio: 2 });
  await page.evaluate(waitForLighting);
  const image = await page.getByTestId('teapot').evaluateHandle(readPixels);
  expect(await image.evaluate(({ width }) => width)).toBe(640);
});
