import { forwardRef, useContext, type HTMLAttributes, type Ref } from 'react';
import { classes } from '../shared/classes';
import { StoreContext, useStoreSlice } from '../state/context';
import { FieldContext } from './context';
import type { FieldLabels } from './labels';

/** The DOM props that a control passes to its root element. */
export type RootProps = Omit<HTMLAttributes<HTMLElement>, 'onChange' | 'defaultValue' | 'children'>;

interface PanelProps extends HTMLAttributes<HTMLElement> {
  /** The widget's own class. */
  kind: string;
  /** The group's accessible name. */
  label: string;
  labels: FieldLabels;
  /** A span with no frame, to sit in a sentence. Every field but `Disclosure` and `Heading` may go inside. */
  inline?: boolean;
  /** Framed, but a span all the same, since Markdown may put it in a paragraph. */
  phrasing?: boolean;
  /** Shown in place of the fields, which would otherwise show a value that is not the author's. */
  error?: string;
  /** Called when a field inside ends a gesture. */
  onGestureEnd(): void;
}

/** The root of a control. */
export const Panel = /* @__PURE__ */ forwardRef<HTMLElement, PanelProps>(function Panel(
  { kind, label, labels, inline, phrasing = inline, error, onGestureEnd, className, children, ...rest },
  ref,
) {
  const waiting = useStoreSlice(useContext(StoreContext), (state) => state.waiting);
  const Tag = phrasing ? 'span' : 'div';
  const names = classes(inline ? 'lw-inline' : 'lw-panel', kind, className);
  return (
    <Tag
      role="group"
      aria-label={label}
      aria-busy={waiting}
      {...rest}
      className={names}
      ref={ref as Ref<HTMLDivElement>}
    >
      {/* What a stand-in lacks is no fault of the author's. */}
      {error && !waiting ? (
        <span className="lw-error" role="alert" dir="ltr">
          {error}
        </span>
      ) : (
        <FieldContext.Provider value={{ labels, end: onGestureEnd }}>{children}</FieldContext.Provider>
      )}
    </Tag>
  );
});
