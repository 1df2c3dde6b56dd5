import { h, type VNode } from 'preact';

/**
 * What an element shows in its widget's place: an error, or nothing while code loads. It is marked as a picture, for
 * `waitForLighting`. A canvas's has the canvas's size and poster, so that the page does not move.
 */
export function notice(tag: string, error: string | undefined, { poster, inline }: Record<string, unknown>): VNode {
  const isCanvas = tag === 'lw-canvas';
  const frame = !error || inline || tag === 'lw-scene-button' ? 'lw-inline' : 'lw-panel';
  const attributes = {
    key: 'notice',
    class: isCanvas ? 'lw-canvas' : frame,
    'data-lw-picture': '',
    'data-state': error ? 'error' : 'loading',
    'data-lw-cause': error ?? `the code of <${tag}>`,
  };
  const message = { class: isCanvas ? 'lw-canvas-error' : 'lw-error', role: 'alert' as const, dir: 'ltr' as const };
  return h(
    'span',
    attributes,
    isCanvas && !!poster && h('img', { class: 'lw-poster', src: poster as string, alt: '' }),
    error && h('span', message, `<${tag}> ${error}`),
  ) as VNode;
}
