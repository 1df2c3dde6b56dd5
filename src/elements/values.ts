import { messageOf } from '../scene/messages';
import { kebab, readAttribute, type Kind } from './attributes';

interface Entry {
  value?: unknown;
  error?: string;
  loading?: boolean;
}

/** An element's props, as attributes, properties and the reader have left them. */
export class Values {
  private readonly given = new Map<string, Entry>();
  /** What a widget said of a value that it was not given, and so keeps itself. */
  private readonly reported = new Map<string, unknown>();

  constructor(
    private readonly kinds: Readonly<Record<string, Kind>>,
    private readonly onChange: () => void,
  ) {}

  get(prop: string): unknown {
    return this.given.get(prop)?.value ?? this.reported.get(prop);
  }

  /** Text is read as an attribute's is, since frameworks set a property wherever there is one. */
  set(prop: string, input: unknown): void {
    const entry: Entry = {};
    const settle = (result: Entry): void => {
      Object.assign(entry, { loading: false }, result);
      this.onChange();
    };
    const fail = (error: unknown): void => settle({ error: messageOf(error) });
    this.reported.delete(prop);
    if (input == null) this.given.delete(prop);
    else this.given.set(prop, entry);
    try {
      const value = typeof input === 'string' ? readAttribute(kebab(prop), this.kinds[prop], input) : input;
      if (value instanceof Promise) value.then((loaded) => settle({ value: loaded }), fail);
      settle(value instanceof Promise ? { loading: true } : { value });
    } catch (error) {
      fail(error);
    }
  }

  /** Takes the reader's change. The element is the widget's parent, and owns each value that it was given. */
  report(prop: string, value: unknown): void {
    if (!this.given.has(prop)) return void this.reported.set(prop, value);
    this.given.set(prop, { value });
    this.onChange();
  }

  /** The props that can be read, and what is the matter with the rest. */
  read(): { props: Record<string, unknown>; error?: string; loading: boolean } {
    const entries = [...this.given.values()];
    return {
      props: Object.fromEntries([...this.given].map(([prop, { value }]) => [prop, value])),
      error: entries.find(({ error }) => error)?.error,
      loading: entries.some(({ loading }) => loading),
    };
  }
}
