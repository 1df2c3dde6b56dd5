import { expect, test } from 'vitest';
import { stripGlsl } from '../../../scripts/build/glsl.js';
import { shieldLightDark } from '../../../scripts/build/light-dark.js';

test('the build drops comments and indentation, and leaves directives on lines of their own', () => {
  const source = '#version 300 es\r\n// why /* not\n\nfloat/* a\nb */x;  // c\n  #if A\n    x = 1.0 / y;\n  #endif';
  expect(stripGlsl(source)).toBe('#version 300 es\nfloat x;\n#if A\nx = 1.0 / y;\n#endif\n');
});

test('the build wraps the colours of light-dark(), but not in a feature query', () => {
  const rule = (colours) => `@supports (color: light-dark(red, red)) { a { color: light-dark(${colours}) } }`;
  expect(shieldLightDark(rule('rgb(0 0 0), var(--b)'))).toBe(rule('var(--_lw-unset, rgb(0 0 0), var(--b))'));
});
