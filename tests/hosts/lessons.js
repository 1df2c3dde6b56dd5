import assert from 'node:assert/strict';
import { complaintsOf, withBrowser } from './pages.js';

const NAMES = `why-shading vectors diffuse highlights blinn lights materials interpolation textures normal-maps shadows
beyond-phong`.split(/\s/);

/** The source of a component that shows the whole course. */
export const lessonsPage = `import { Lesson } from 'react-lighting-widgets/course';
import 'react-lighting-widgets/styles.css';

export default function Lessons() {
  return <>${NAMES.map((name) => `<Lesson name="${name}" />`).join('')}</>;
}
`;

const linesOf = (terms) =>
  Object.fromEntries(
    terms.map((term) => [
      term.textContent,
      Math.round(term.offsetHeight / parseFloat(getComputedStyle(term).lineHeight)),
    ]),
  );

/** On a phone's page, every lesson shows its text and draws a figure, in silence, and no equation breaks in a term. */
export const checkLessons = (url) =>
  withBrowser(async (browser) => {
    const page = await browser.newPage({ viewport: { width: 340, height: 600 } });
    const complaints = complaintsOf(page);
    await page.goto(url);
    for (const i of NAMES.keys()) {
      const lesson = page.locator('.lw-lesson').nth(i);
      await lesson.getByRole('heading', { name: 'Try it' }).waitFor();
      await lesson.locator('.lw-canvas').first().scrollIntoViewIfNeeded();
      await lesson.locator('.lw-canvas[data-state=ready]').first().waitFor();
    }
    const terms = await page.locator('.lw-lesson-equation > *').evaluateAll(linesOf);
    assert.equal(terms['= cos θ'], 1);
    // Only this term is wider than the page.
    assert.match(
      Object.keys(terms)
        .filter((text) => terms[text] > 1)
        .join('\n'),
      /^(.*quadratic.*)?$/,
    );
    assert.deepEqual(await page.locator('.lw-lesson-text > .lw-error').allTextContents(), []);
    assert.deepEqual(complaints, []);
  });
