// Renders every widget in plain Node, from the ES modules. React 18 would warn here of any `useLayoutEffect`.
import assert from 'node:assert/strict';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import * as library from 'react-lighting-widgets';

console.error = console.warn = (...args) => assert.fail(args.join(' '));
const widgets = Object.keys(library).filter((name) => /^[A-Z][a-z]/.test(name));
const html = widgets.map((name) => renderToString(createElement(library[name]))).join('');
assert.match(html, /class="lw-canvas"/);
