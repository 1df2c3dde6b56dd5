export const launchOptions = {
  // Software WebGL2 draws the same pixels with or without a GPU.
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--force-color-profile=srgb'],
  // Unset, Playwright uses the Chromium that it installed.
  executablePath: process.env.CHROME_PATH,
};
