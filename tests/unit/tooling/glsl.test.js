import { expect, test } from 'vitest';
import { stripGlsl } from '../../../scripts/build/glsl.js';

test('the build drops comments and indentation, and leaves directives on lines of their own', () => {
  const source = '#version 300 es\r\n// why /* not\n\nfloat/* a\nb */x;  // c\n  #if A\n    x = 1.0 / y;\n  #endif';
  expect(stripGlsl(source)).toBe('#version 300 es\nfloat x;\n#if A\nx = 1.0 / y;\n#endif\n');
});
