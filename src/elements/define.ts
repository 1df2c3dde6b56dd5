import { kebab } from './attributes';
import { Mount } from './mount';
import { matchReact } from './preact';
import { WIDGETS, type Widget } from './widgets';

function elementOf(widget: Widget): CustomElementConstructor {
  const props = Object.keys(widget.props).filter((prop) => widget.props[prop] !== 'event');

  return class extends HTMLElement {
    static observedAttributes = [...props.map(kebab), 'aria-label'];

    static {
      for (const prop of props) {
        Object.defineProperty(this.prototype, prop, {
          configurable: true,
          get() {
            return this.#mount.values.get(prop);
          },
          set(value: unknown) {
            this.#mount.values.set(prop, value);
          },
        });
      }
    }

    readonly #mount = new Mount(this, widget);
    /** Attributes that an upgrade is about to report, though a property has since replaced them. */
    readonly #stale = new Set<string>();

    constructor() {
      super();
      // A property that was set before the element was defined hides its accessor.
      for (const prop of props.filter((name) => Object.hasOwn(this, name))) {
        this.#mount.values.set(prop, Reflect.get(this, prop));
        Reflect.deleteProperty(this, prop);
        if (this.hasAttribute(kebab(prop))) this.#stale.add(kebab(prop));
      }
    }

    attributeChangedCallback(name: string, _old: string | null, text: string | null): void {
      const prop = props.find((one) => kebab(one) === name);
      if (prop && !this.#stale.delete(name)) this.#mount.values.set(prop, text);
      else this.#mount.update();
    }

    connectedCallback(): void {
      this.#mount.update();
    }

    disconnectedCallback(): void {
      this.#mount.update();
    }
  };
}

/** Defines every element. On a page that loads the script twice, the first copy keeps them. */
export function defineElements(): void {
  matchReact();
  for (const [tag, widget] of Object.entries(WIDGETS)) {
    if (!customElements.get(tag)) customElements.define(tag, elementOf(widget));
  }
}
