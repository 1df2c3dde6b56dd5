import { toError } from '../scene/messages';

/** Something that takes time to get: an image, a model, or code that is not in the first download. */
interface Asset {
  users: number;
  controller: AbortController;
  /** Never rejects. */
  settled: Promise<void>;
  result?: { value: unknown } | { error: Error };
}

/** Shared by key between all their users. A failure goes with its last user, so a later try starts afresh. */
const assets = new Map<string, Asset>();

function start(load: (signal: AbortSignal) => Promise<unknown>): Asset {
  const controller = new AbortController();
  const asset: Asset = {
    users: 0,
    controller,
    settled: load(controller.signal).then(
      (value) => void (asset.result = { value }),
      (error) => void (asset.result = { error: toError(error) }),
    ),
  };
  return asset;
}

function drop(keys: Iterable<string>): void {
  for (const key of keys) {
    const asset = assets.get(key)!;
    if (--asset.users) continue;
    if (!asset.result) asset.controller.abort();
    assets.delete(key);
  }
}

/** Returns the asset with this key, or undefined while it loads. */
export type Need = <T>(key: string, load: (signal: AbortSignal) => Promise<T>) => T | undefined;

const loadedCode = new Map<string, unknown>();

/** A module that stays out of the first download, or undefined while it loads. Once here, it is here for good. */
export function needCode<T>(need: Need, name: string, load: () => Promise<T>): T | undefined {
  const module = (loadedCode.get(name) as T | undefined) ?? need(`code ${name}`, load);
  loadedCode.set(name, module);
  return module;
}

export type Attempt<T> = { value: T } | { error: Error } | { pending: Promise<void> };

/**
 * One user's hold on assets. Only the newest attempt counts and older loads are cancelled, so a slow old load can
 * never replace a newer one.
 */
export class Lease {
  private held = new Set<string>();

  /** Runs `build`, whose result counts only if everything it asked for had loaded. `pending` says when to try again. */
  attempt<T>(build: (need: Need) => T): Attempt<T> {
    const before = this.held;
    const held = (this.held = new Set());
    const waits: Promise<void>[] = [];
    let failure: Error | undefined;
    try {
      const value = build(<V>(key: string, load: (signal: AbortSignal) => Promise<V>) => {
        const asset = assets.get(key) ?? start(load);
        assets.set(key, asset);
        if (!held.has(key)) asset.users++;
        held.add(key);
        if (!asset.result) waits.push(asset.settled);
        else if ('error' in asset.result) failure ??= asset.result.error;
        else return asset.result.value as V;
        return undefined;
      });
      return failure ? { error: failure } : waits.length ? { pending: Promise.race(waits) } : { value };
    } catch (error) {
      return { error: failure ?? toError(error) };
    } finally {
      drop(before);
    }
  }

  /** Attempts until everything has loaded. */
  async finish<T>(build: (need: Need) => T): Promise<T> {
    for (;;) {
      const outcome = this.attempt(build);
      if ('value' in outcome) return outcome.value;
      if ('error' in outcome) throw outcome.error;
      await outcome.pending;
    }
  }

  release(): void {
    drop(this.held);
    this.held = new Set();
  }
}
