import { createElement } from 'react';
import * as library from 'react-lighting-widgets';

const names = Object.keys(library).filter((name) => /^[A-Z][a-z]/.test(name) && name !== 'LightingProvider');

/** Every exported widget under one provider. It has no JSX, so that Node can render it as it is. */
export const widgets = createElement(
  library.LightingProvider,
  null,
  ...names.map((name) => createElement(library[name])),
);
