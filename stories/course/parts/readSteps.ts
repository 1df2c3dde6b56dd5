/** The worked example's table, as each step's name and the text beside it. */
export const readSteps = (root: HTMLElement) =>
  Object.fromEntries(
    [...root.querySelectorAll<HTMLElement>('[data-step]')].map((row) => [row.dataset.step, row.lastChild?.textContent]),
  );
