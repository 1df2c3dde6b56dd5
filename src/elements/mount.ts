import { Component, h, render, type ComponentChildren, type ComponentType } from 'preact';
import { messageOf } from '../scene/messages';
import { equal } from '../scene/share';
import { kebab } from './attributes';
import { notice } from './notice';
import { joinProvider } from './provider';
import { addStyles, fitDisplay, loadStyles } from './styles';
import { Values } from './values';
import type { Widget } from './widgets';

type View = ComponentType<Record<string, unknown>>;

const views = new Map<Widget, View>();
const mounts = new WeakMap<Element, Mount>();

/** Hands on what a widget throws while it renders. */
class Boundary extends Component<{ onError(error: unknown): void }> {
  override componentDidCatch(error: unknown): void {
    this.setState({});
    this.props.onError(error);
  }

  render(): ComponentChildren {
    return this.props.children;
  }
}

/** Slides and documentation sites have one-key shortcuts, and cannot see that a field in a shadow root has the focus. */
function keepTyping(event: Event): void {
  const { target, key, ctrlKey, metaKey } = event as KeyboardEvent;
  if (ctrlKey || metaKey || key === 'Escape' || key === 'Tab') return;
  if ((target as Element).matches('input, textarea, select')) event.stopPropagation();
}

/** Keeps a widget in an element's shadow root for as long as the element is on a page. */
export class Mount {
  readonly values: Values;
  private readonly root: ShadowRoot;
  private readonly callbacks: Record<string, unknown> = {};
  /** The document that the widget is mounted in. */
  private page?: Document;
  private isDue = false;
  /** Why the widget could not load or render. Any change gives it another try. */
  private failure?: string;
  private shownError?: string;
  private sceneId?: unknown;
  private defaults: unknown = [];
  private starts = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly widget: Widget,
  ) {
    mounts.set(element, this);
    this.values = new Values(widget.props, () => this.update());
    this.root = element.attachShadow({ mode: 'open' });
    for (const type of ['keydown', 'keypress', 'keyup']) this.root.addEventListener(type, keepTyping);
    for (const [prop, kind] of Object.entries(widget.props)) {
      if (kind !== 'event') continue;
      // `onSceneChange` reports `scene`, and `onChange` reports `value`.
      const changed = /^on(.*)Change$/.exec(prop)?.[1].toLowerCase();
      this.callbacks[prop] = (value: unknown, answer?: unknown): void => {
        if (changed !== undefined) this.values.report(changed || 'value', value);
        this.emit(kebab(prop.slice(2)), answer ? { ...(value as object), answer } : value);
      };
    }
  }

  /** Renders once the running script is done, so that a move unmounts nothing and several changes count as one. */
  update(failure?: string): void {
    this.failure = failure;
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      this.render();
    });
  }

  private emit(type: string, detail: unknown): void {
    // At the window, an `error` would pass for an uncaught exception.
    const bubbles = type !== 'error';
    this.element.dispatchEvent(new CustomEvent(type, { detail, bubbles, composed: bubbles }));
  }

  /** HTML lowers the case of `sceneId`, which would then be ignored in silence. */
  private misspelling(): string | undefined {
    for (const prop of Object.keys(this.widget.props)) {
      if (prop in this.callbacks || kebab(prop) === prop || !this.element.hasAttribute(prop)) continue;
      return `${prop}: an attribute is in kebab case; write "${kebab(prop)}".`;
    }
  }

  private load(): void {
    Promise.all([this.widget.load(), loadStyles(this.element.localName)]).then(
      ([view]) => {
        views.set(this.widget, view as View);
        this.update();
      },
      (error) => this.update(`could not be loaded: ${messageOf(error)}`),
    );
  }

  private propsOf(given: Record<string, unknown>): Record<string, unknown> {
    const { element, widget } = this;
    const joined = 'sceneId' in widget.props ? joinProvider(element, given) : {};
    const defaults = Object.entries(given).filter(([prop]) => prop.startsWith('default'));
    // A widget reads a default only once, so a new one starts it afresh.
    if (!equal(defaults, this.defaults)) this.starts++;
    this.defaults = defaults;
    const label = element.getAttribute('aria-label');
    return {
      ...given,
      ...joined,
      ...this.callbacks,
      ...(label && { 'aria-label': label }),
      key: this.starts,
      part: 'root',
    };
  }

  private render(): void {
    const { element, widget, root } = this;
    const page = element.isConnected ? element.ownerDocument : undefined;
    if (this.page && this.page !== page) render(null, root);
    this.page = page;
    if (!page) return;

    const view = views.get(widget);
    if (!view && !this.failure) this.load();
    const { props, loading, error: badValue } = this.values.read();
    const error = badValue ?? this.misspelling() ?? this.failure;
    const slot = widget.slot ? h('slot', null) : undefined;
    // The author's prose stays up, whatever becomes of the widget.
    const standIn = [element.localName !== 'lw-canvas' && slot, notice(element.localName, error, props)];
    const children = view && !error && !loading ? h(view, this.propsOf(props), slot) : standIn;

    addStyles(root);
    render(h(Boundary, { onError: (thrown) => this.update(messageOf(thrown)) }, children), root);
    fitDisplay(root);

    if (error && error !== this.shownError) this.emit('error', new Error(error));
    this.shownError = error;
    if (element.localName === 'lw-provider' && props.sceneId !== this.sceneId) {
      for (const inner of element.querySelectorAll('*')) mounts.get(inner)?.update();
    }
    this.sceneId = props.sceneId;
  }
}
