/** Anything that shows a picture. It holds the GL objects of its latest one. */
export type Owner = object;

export interface Resource<T> {
  value: T;
  free(): void;
  /** Gets it ready for use, and says whether it is. It may give up for now once the clock has passed `deadline`. */
  finish?(deadline: number): boolean;
}

/** Makes a resource. It calls `reserve` with what that will take on the GPU, before it asks for the memory. */
type Create<T> = (reserve: (bytes: number) => void) => Resource<T>;

/** A draw has to wait for something. It should be tried again soon, and will go on from what is ready. */
export class NotYet extends Error {
  /** Works on what is awaited, and says whether the draw is worth trying again. */
  resume?: (deadline: number) => boolean;
}

/** For all of a page's pictures, unless one of them needs more. */
const BUDGET = 128e6;

/** How many resources of each kind may wait, with no user, in case they are wanted again. */
const SPARES = { program: 16, target: 5, scratch: 1, data: 0, own: 0 };

/** An unfinished picture that has not been worked on for this long may lose its resources to another. */
const CLAIM_MS = 1000;

type Kind = keyof typeof SPARES;

interface Entry extends Resource<unknown> {
  key: string;
  kind: Kind;
  users: number;
  bytes: number;
  /** The number of the last draw that used it. */
  draw: number;
  claimedUntil: number;
}

/**
 * The GL objects of one context. They are shared by key and freed with their last user, or sooner if the page is over
 * its budget: whoever wants one again makes it again.
 */
export class Resources {
  private readonly entries = new Map<string, Entry>();
  private readonly spares = new Set<Entry>();
  private readonly held = new Map<Owner, Set<Entry>>();
  private readonly ids = new WeakMap<Owner, number>();
  private bytes = 0;
  private draws = 0;
  private ownerId = 0;
  private using = new Set<Entry>();
  /** Infinity while a draw must not wait. */
  private deadline = Infinity;

  /** The resource with this key, made if there is none. Call it inside `during`. */
  use<T>(kind: Kind, name: string, create: Create<T>): T {
    const key = `${kind} ${name}`;
    let entry = this.entries.get(key);
    if (!entry) {
      const made = { key, kind, bytes: 0, users: 0, draw: 0, claimedUntil: 0 };
      const reserve = (bytes: number): void => {
        this.makeRoom(bytes);
        this.bytes += made.bytes = bytes;
      };
      this.entries.set(key, (entry = Object.assign(made, create(reserve))));
    }
    if (entry.draw !== this.draws) {
      entry.users++;
      entry.draw = this.draws;
      entry.claimedUntil = 0;
      this.using.add(entry);
      this.spares.delete(entry);
    }
    if (entry.finish && !this.finish(entry, this.deadline)) {
      const [awaited, used] = [entry, this.using];
      throw Object.assign(new NotYet(), {
        resume: (deadline: number) => (this.claim(used), this.finish(awaited, deadline)),
      });
    }
    return entry.value as T;
  }

  /** Like `use`, for a resource that belongs to the current owner alone. */
  useOwn<T>(name: string, create: Create<T>): T {
    return this.use('own', `${name} of ${this.ownerId}`, create);
  }

  /** Runs a draw. Afterwards `owner` holds what that draw used, and nothing older unless the draw has to wait. */
  during<T>(owner: Owner, deadline: number, draw: () => T): T {
    const before = this.held.get(owner) ?? [];
    const used = (this.using = new Set<Entry>());
    this.held.set(owner, used);
    this.draws++;
    this.ids.set(owner, (this.ownerId = this.ids.get(owner) ?? this.draws));
    this.deadline = deadline;
    try {
      return draw();
    } catch (error) {
      if (!(error instanceof NotYet)) throw error;
      this.claim();
      for (const entry of before) {
        if (!used.has(entry)) entry.users++;
        used.add(entry);
      }
      throw error;
    } finally {
      // These hold nothing between draws, and one for each of fifty figures would fill the memory.
      const targets = [...used].filter(({ kind }) => kind === 'target' || kind === 'scratch');
      targets.forEach((entry) => used.delete(entry));
      this.drop([...before, ...targets]);
      this.makeRoom(0);
    }
  }

  /** Keeps others from freeing what this draw has used, since its picture is not finished. */
  claim(used = this.using): void {
    const until = performance.now() + CLAIM_MS;
    used.forEach((entry) => (entry.claimedUntil = until));
  }

  /** Has the draw wait, if it may, while other unfinished pictures leave no room for this much. */
  awaitRoom(bytes: number): void {
    this.makeRoom(bytes);
    const isClaimed = (entry: Entry): boolean => entry.kind === 'own' && entry.claimedUntil > performance.now();
    if (this.bytes + bytes > BUDGET && this.deadline < Infinity && [...this.entries.values()].some(isClaimed)) {
      throw new NotYet();
    }
  }

  /** Frees what is `owner`'s alone, such as its shadow maps. It goes on holding what it shares. */
  shed(owner: Owner): void {
    this.held.get(owner)?.forEach((entry) => entry.kind === 'own' && this.free(entry));
  }

  /** Frees all that takes memory. */
  purge(): void {
    this.entries.forEach((entry) => entry.bytes && this.free(entry));
  }

  /** Lets go of all that `owner` holds. The last owner takes the spares along. */
  release(owner: Owner): void {
    const entries = this.held.get(owner) ?? [];
    this.held.delete(owner);
    this.drop(entries);
  }

  private finish(entry: Entry, deadline: number): boolean {
    try {
      if (entry.finish?.(deadline)) entry.finish = undefined;
      return !entry.finish;
    } catch (error) {
      this.free(entry);
      throw error;
    }
  }

  /** Frees what was used longest ago, until there is room or only what is in use is left. */
  private makeRoom(bytes: number): void {
    if (this.bytes + bytes <= BUDGET) return;
    const now = performance.now();
    const idle = [...this.entries.values()].filter(
      (entry) => entry.bytes && entry.draw !== this.draws && entry.claimedUntil < now,
    );
    for (const entry of idle.sort((a, b) => a.draw - b.draw)) if (this.bytes + bytes > BUDGET) this.free(entry);
  }

  private drop(entries: Iterable<Entry>): void {
    for (const entry of entries) if (--entry.users === 0) this.spares.add(entry);
    const room = { ...SPARES };
    for (const entry of [...this.spares].reverse()) if (!this.held.size || room[entry.kind]-- <= 0) this.free(entry);
  }

  private free(entry: Entry): void {
    this.spares.delete(entry);
    if (this.entries.get(entry.key) !== entry) return;
    entry.free();
    entry.finish = undefined;
    this.entries.delete(entry.key);
    this.bytes -= entry.bytes;
  }
}
