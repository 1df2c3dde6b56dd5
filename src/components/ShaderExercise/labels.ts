import type { MistakeId } from '../../marking/types';
import { LABELS as CANVAS, type LightingCanvasLabels } from '../LightingCanvas/labels';

/** Every string of `ShaderExercise`. Words in `{braces}` are filled in, and words in backticks are set as code. */
export interface ShaderExerciseLabels extends Pick<
  LightingCanvasLabels,
  'orbitHint' | 'zoomIn' | 'zoomOut' | 'resetView' | 'unsupported'
> {
  /** These three default to the task's own. */
  title: string;
  description: string;
  hints: readonly string[];
  /** A sentence for any of the mistakes, in place of the catalogue's. */
  mistakes: Partial<Record<MistakeId, string>>;
  /** The captions of the three pictures. `{gain}` is how much the difference is magnified. */
  yours: string;
  target: string;
  difference: string;
  /** The pictures, for screen readers. `{percent}` is the share of the pixels that differ. */
  yoursPicture: string;
  targetPicture: string;
  differencePicture: string;
  /** The marker's name, which tells how to move it. */
  marker: string;
  /** `{x}` and `{y}` count from the top left. */
  pixel: string;
  worst: string;
  background: string;
  ambient: string;
  diffuse: string;
  specular: string;
  /** Names the table of the learner's values. */
  values: string;
  vertex: string;
  fragment: string;
  /** `{line}` is a number. The second is for a line of the vertex shader. */
  line: string;
  vertexLine: string;
  check: string;
  checking: string;
  /** Shown until the first check. */
  start: string;
  passed: string;
  /** Stands before the mistakes that have a name. */
  failed: string;
  /** The answer is wrong in a way that has no name. */
  unnamed: string;
  /** `{term}` is `ambient`, `diffuse` or `specular`, above. */
  agrees: string;
  differs: string;
  broken: string;
  /** `{number}` is that of the next hint, and `{count}` how many there are. */
  hint: string;
  noMoreHints: string;
  reset: string;
  undo: string;
  /** Takes the place of `undo` once there is new work, which it keeps in turn. */
  swap: string;
  unsaved: string;
}

export const LABELS: Omit<ShaderExerciseLabels, 'title' | 'description' | 'hints'> = {
  orbitHint: CANVAS.orbitHint,
  zoomIn: CANVAS.zoomIn,
  zoomOut: CANVAS.zoomOut,
  resetView: CANVAS.resetView,
  unsupported: CANVAS.unsupported,
  mistakes: {},
  yours: 'Yours',
  target: 'Target',
  difference: 'Difference ×{gain}',
  yoursPicture: 'The picture that your code draws.',
  targetPicture: 'The picture to match.',
  differencePicture: 'The difference between the two: {percent}% of the pixels differ.',
  marker: 'The pixel whose values are shown. Drag it or use the arrow keys.',
  pixel: 'Target at {x}, {y}',
  worst: 'Worst pixel',
  background: 'No surface here',
  ambient: 'ambient',
  diffuse: 'diffuse',
  specular: 'specular',
  values: 'Your values at this pixel',
  vertex: 'Vertex shader',
  fragment: 'Fragment shader',
  line: 'Line {line}',
  vertexLine: 'Vertex line {line}',
  check: 'Check',
  checking: 'Checking…',
  start: 'Your code is checked as you type. Click a picture to see what each line computes there.',
  passed: 'Correct. Your shader matches the target in every test scene.',
  failed: 'Not yet.',
  unnamed: 'Not yet: your shader differs from the target in at least one test scene.',
  agrees: 'The {term} term agrees.',
  differs: 'The {term} term differs.',
  broken: 'This code does not run, so the picture is that of the last code that did.',
  hint: 'Hint {number} of {count}',
  noMoreHints: 'No more hints',
  reset: 'Reset',
  undo: 'Undo reset',
  swap: 'Swap with earlier code',
  unsaved: 'This browser could not save your work. Copy it before you leave the page.',
};
