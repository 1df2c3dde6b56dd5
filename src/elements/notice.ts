import { h, type VNode } from 'preact';

/**
 * What an element shows in its widget's place: an error, or nothing while code loads. It is marked as a picture, for
 * `waitForLighting`, and a canvas's has the canvas's size, so that the page does not move.
 */
export function notice(tag: string, error?: string): VNode {
  const isCanvas = tag === 'lw-canvas';
  const attributes = {
    key: 'notice',
    class: isCanvas ? 'lw-canvas' : error && 'lw-panel',
    'data-lw-picture': '',
    'data-state': error ? 'error' : 'loading',
    'data-lw-cause': error ?? `the code of <${tag}>`,
  };
  const message = { class: isCanvas ? 'lw-canvas-error' : 'lw-error', role: 'alert' as const, dir: 'ltr' as const };
  return h('span', attributes, error && h('span', message, `<${tag}> ${error}`)) as VNode;
}
