import { fireEvent } from '@testing-library/react';
import { expect } from 'vitest';
import { matchReact } from '../../src/elements/preact';

matchReact();

// A browser sends `input` before `change`. React is content with either, so the tests send only the second.
const { change } = fireEvent;
fireEvent.change = (field, init) => {
  if (init && field.matches('textarea, input:not([type=file], [type=checkbox], [type=radio])'))
    fireEvent.input(field, init);
  return change(field, init);
};

// Preact keeps a node for empty text.
expect.extend({
  toBeEmptyDOMElement: ({ innerHTML }) => ({ pass: !innerHTML, message: () => `The element holds "${innerHTML}".` }),
});
