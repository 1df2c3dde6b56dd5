import { options } from 'preact';
import 'preact/compat';

/** Makes Preact write two attributes as React does. */
export function matchReact(): void {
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
