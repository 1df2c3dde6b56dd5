import { options } from 'preact';

export * from 'preact/compat';

/** Preact has none, and tests count renders with it. */
export const Profiler = ({ children }) => children;

const next = options.diffed;
options.diffed = (vnode) => {
  next?.(vnode);
  // `__` is a node's parent.
  for (let node = vnode; node; node = node.__) if (node.type === Profiler) node.props.onRender();
};
