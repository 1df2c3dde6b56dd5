/** Edits a dependency's code. Each pattern must be found, so that a new release cannot undo an edit unseen. */
export const applyEdits = (name, code, edits) =>
  edits.reduce((text, [pattern, replacement]) => {
    if (text.search(pattern) < 0) throw new Error(`${name} has changed: it has no ${pattern}.`);
    return text.replace(pattern, replacement);
  }, code);
