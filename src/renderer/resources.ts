/** Anything that shows a picture. It holds the GL objects of its latest one. */
export type Owner = object;

export interface Resource<T> {
  value: T;
  free(): void;
}

/** How many resources of each kind may wait, with no user, in case they are wanted again. */
const SPARES = { program: 16, target: 3, scratch: 1, data: 0 };

type Kind = keyof typeof SPARES;

interface Entry extends Resource<unknown> {
  kind: Kind;
  users: number;
}

/** The GL objects of one context. They are shared by key and freed with their last user. */
export class Resources {
  private readonly entries = new Map<string, Entry>();
  private readonly spares = new Map<string, Entry>();
  private readonly held = new Map<Owner, Set<string>>();
  private readonly ids = new WeakMap<Owner, number>();
  private lastId = 0;
  private ownerId = 0;
  private using = new Set<string>();

  /** The resource with this key, made if there is none. Call it inside `during`. */
  use<T>(kind: Kind, name: string, create: () => Resource<T>): T {
    const key = `${kind} ${name}`;
    let entry = this.entries.get(key);
    if (!entry) this.entries.set(key, (entry = { ...create(), kind, users: 0 }));
    if (!this.using.has(key)) entry.users++;
    this.using.add(key);
    this.spares.delete(key);
    return entry.value as T;
  }

  /** Like `use`, for a resource that belongs to the current owner alone. */
  useOwn<T>(name: string, create: () => Resource<T>): T {
    return this.use('data', `${name} of ${this.ownerId}`, create);
  }

  /** Runs a draw. Afterwards `owner` holds what that draw used, and nothing older. */
  during<T>(owner: Owner, draw: () => T): T {
    const before = this.held.get(owner) ?? [];
    const used = (this.using = new Set<string>());
    this.held.set(owner, used);
    this.ids.set(owner, (this.ownerId = this.ids.get(owner) ?? ++this.lastId));
    try {
      return draw();
    } finally {
      // These hold nothing between draws, and one for each of fifty figures would fill the memory.
      const targets = [...used].filter((key) => ['target', 'scratch'].includes(this.entries.get(key)!.kind));
      targets.forEach((key) => used.delete(key));
      this.drop([...before, ...targets]);
    }
  }

  /** Lets go of all that `owner` holds. The last owner takes the spares along. */
  release(owner: Owner): void {
    const keys = this.held.get(owner) ?? [];
    this.held.delete(owner);
    this.drop(keys);
  }

  private drop(keys: Iterable<string>): void {
    for (const key of keys) {
      const entry = this.entries.get(key)!;
      if (--entry.users === 0) this.spares.set(key, entry);
    }
    const room = { ...SPARES };
    for (const [key, entry] of [...this.spares].reverse()) {
      if (this.held.size && room[entry.kind]-- > 0) continue;
      entry.free();
      this.spares.delete(key);
      this.entries.delete(key);
    }
  }
}
