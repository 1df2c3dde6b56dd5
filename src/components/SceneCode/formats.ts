import { toGlsl } from '../../codegen/glsl';
import { toHtml } from '../../codegen/html';
import { toJsx } from '../../codegen/jsx';
import { toOpenGl } from '../../codegen/opengl';
import type { CompleteScene } from '../../scene/types';

/** A language that `SceneCode` offers by default. `'html'` comes on request. */
export type CodeFormat = 'jsx' | 'glsl' | 'opengl';

export const FORMATS: readonly CodeFormat[] = ['jsx', 'glsl', 'opengl'];

export type AnyFormat = CodeFormat | 'html';

export const ALL_FORMATS: readonly AnyFormat[] = ['jsx', 'html', 'glsl', 'opengl'];

/** A browser takes too long to lay out more than this at each step of a drag. */
const MAX_LINES = 500;

const WRITERS: Record<AnyFormat, (scene: CompleteScene, abridge: boolean) => { code: string; abridged: boolean }> = {
  jsx: toJsx,
  html: toHtml,
  glsl: (scene) => ({ code: toGlsl(scene), abridged: false }),
  opengl: (scene) => ({ code: toOpenGl(scene), abridged: false }),
};

export const codeOf = (scene: CompleteScene, format: AnyFormat): string => WRITERS[format](scene, false).code;

/** The code as it is shown: long data is cut short, and a long listing loses its middle. */
export function previewOf(scene: CompleteScene, format: AnyFormat): { code: string; abridged: boolean } {
  const whole = WRITERS[format](scene, true);
  const lines = whole.code.split('\n');
  if (lines.length <= MAX_LINES) return whole;
  lines.splice(MAX_LINES / 2, lines.length - MAX_LINES, '', `// ... ${lines.length - MAX_LINES} more lines`, '');
  return { code: lines.join('\n'), abridged: true };
}
