/** Every string that `SceneCode` shows or speaks. The comments in the code stay in English. */
export interface SceneCodeLabels {
  title: string;
  format: string;
  jsx: string;
  html?: string;
  glsl: string;
  opengl: string;
  /** Names the block of code. `{format}` is one of the four above. */
  code: string;
  copy: string;
  copied: string;
  copyFailed: string;
  /** Shown when the block holds less than Copy gives. */
  abridged: string;
}

export const LABELS: Required<SceneCodeLabels> = {
  title: 'Code',
  format: 'Format',
  jsx: 'JSX',
  html: 'HTML',
  glsl: 'GLSL',
  opengl: 'OpenGL',
  code: 'The scene as {format}',
  copy: 'Copy',
  copied: 'Copied',
  copyFailed: 'The browser refused to copy. Select the code and copy it by hand.',
  abridged: 'Shortened here. Copy gives all of it.',
};
