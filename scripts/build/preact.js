import { applyEdits } from './edits.js';

/**
 * Preact makes an element with its parent's registry of custom elements. Chromium 156 leaves a shadow root its old
 * registry when it moves to another document, and then refuses that registry. No widget renders a custom element.
 */
const WITHOUT_REGISTRY = [[/(\.createElementNS\([\w$]+,[\w$]+),[^)]+\)/, '$1)']];

/** A Vite plugin that lets an element render after a move into a frame. */
export const mendPreact = {
  name: 'mend-preact',
  transform: (code, id) =>
    id.endsWith('/preact/dist/preact.mjs') ? applyEdits('Preact', code, WITHOUT_REGISTRY) : null,
};
