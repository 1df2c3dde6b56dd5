import { text } from 'node:stream/consumers';
import { renderToString } from 'react-dom/server';
import { prerenderToNodeStream } from 'react-dom/static';
import { Lesson } from 'react-lighting-widgets/course';
import { expect, test, vi } from 'vitest';
import { CONTENTS } from '../../src/course/contents';

test('a server that cannot wait writes the title', () => {
  expect(renderToString(<Lesson name="blinn" />)).toContain('>Phong against Blinn</h2>');
});

test.each(Object.keys(CONTENTS))('a server writes the lesson %s with its text and figures', async (name) => {
  const onError = vi.fn();
  const html = await text((await prerenderToNodeStream(<Lesson name={name} />, { onError })).prelude);
  expect(onError).not.toHaveBeenCalled();
  expect(html).toContain('>Try it</h3>');
  expect(html.match(/class="lw-canvas"/g).length).toBeGreaterThan(1);
  expect(html).not.toMatch(/lw-error|data-state="error"/);
  // Engines differ in the last digits of a sine or a power, and the page would not hydrate cleanly.
  expect(html.match(/.{0,60}\d\.\d{10}/g)).toBeNull();
});
