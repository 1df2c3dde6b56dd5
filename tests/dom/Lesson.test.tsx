import { render, screen } from '@testing-library/react';
import { createRef } from 'react';
import { Lesson } from 'react-lighting-widgets/course';
import { afterEach, expect, test, vi } from 'vitest';
import { CONTENTS } from '../../src/course/contents';

afterEach(() => vi.restoreAllMocks());

test('a lesson fits into the outline of its page, and gives way to another', async () => {
  const ref = createRef();
  const page = (name) => (
    <Lesson name={name} headingLevel={3} className="mine" ref={ref}>
      <a href="#next">Next</a>
    </Lesson>
  );
  const { rerender } = render(page('why-shading'));
  expect(screen.getByText('Why shading').localName).toBe('h3');
  expect((await screen.findByText('Two eyes', {}, { timeout: 20_000 })).localName).toBe('h4');
  expect(ref.current.className).toBe('lw-lesson mine');
  expect(ref.current.lastChild).toBe(screen.getByText('Next'));

  rerender(page('textures'));
  expect(screen.queryByText('Two eyes')).toBeNull();
  await screen.findByText('Filtering', {}, { timeout: 20_000 });
});

test.each([
  [{ name: 'hilights' }, 'name: no lesson "hilights"; did you mean "highlights"?'],
  [{ name: 'constructor' }, 'name: no lesson "constructor"; use one of "why-shading", '],
  [{}, 'name: no lesson undefined; use one of'],
  [{ name: 'blinn', headingLevel: 6 }, 'headingLevel: expected a whole number from 1 to 5, got 6.'],
])('%j is an error in place', (props, message) => {
  render(<Lesson {...props} />);
  expect(screen.getByRole('alert').textContent).toContain(message);
});

test('a lesson that cannot be fetched says so, and leaves the page standing', async () => {
  // A new entry, since a lesson that has loaded is remembered.
  vi.spyOn(CONTENTS, 'shadows', 'get').mockReturnValue({
    title: 'Shadows',
    load: () => Promise.reject(new Error('Failed to fetch')),
  });
  render(<Lesson name="shadows" />);
  const { textContent } = await screen.findByRole('alert');
  expect(textContent).toBe('Could not load the lesson "Shadows"; reload the page. Failed to fetch');
});
