import { toGlsl } from '../../codegen/glsl';
import { toJsx } from '../../codegen/jsx';
import { toOpenGl } from '../../codegen/opengl';
import type { CompleteScene } from '../../scene/types';

/** A language that `SceneCode` can write a scene in. */
export type CodeFormat = 'jsx' | 'glsl' | 'opengl';

export const FORMATS: readonly CodeFormat[] = ['jsx', 'glsl', 'opengl'];

/** A browser takes too long to lay out more than this at each step of a drag. */
const MAX_LINES = 500;

export const codeOf = (scene: CompleteScene, format: CodeFormat): string =>
  format === 'jsx' ? toJsx(scene).code : format === 'glsl' ? toGlsl(scene) : toOpenGl(scene);

/** The code as it is shown: long data is cut short, and a long listing loses its middle. */
export function previewOf(scene: CompleteScene, format: CodeFormat): { code: string; abridged: boolean } {
  const whole = format === 'jsx' ? toJsx(scene, true) : { code: codeOf(scene, format), abridged: false };
  const lines = whole.code.split('\n');
  if (lines.length <= MAX_LINES) return whole;
  lines.splice(MAX_LINES / 2, lines.length - MAX_LINES, '', `// ... ${lines.length - MAX_LINES} more lines`, '');
  return { code: lines.join('\n'), abridged: true };
}
