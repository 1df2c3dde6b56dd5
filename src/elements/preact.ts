import { options } from 'preact';
import 'preact/compat';

/** Closes the gaps between Preact and React that the widgets would fall into. */
export function matchReact(): void {
  // Effects would wait for a frame, and until then a widget would not hear of changes to its scene.
  options.requestAnimationFrame = (flush) => queueMicrotask(flush);
  const next = options.vnode;
  options.vnode = (vnode) => {
    next?.(vnode);
    if (typeof vnode.type !== 'string') return;
    const props = vnode.props as Record<string, unknown>;
    // In SVG a name's case counts, so a diagram's grips would take no focus; and `spellCheck={false}` would be dropped.
    for (const name of ['tabIndex', 'spellCheck']) {
      if (!(name in props)) continue;
      props[name.toLowerCase()] = props[name];
      delete props[name];
    }
  };
}
