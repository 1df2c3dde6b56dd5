import { currentResources, getDevice, NoContextError, type Device } from './device';
import { patiently } from './patience';
import type { Owner } from './resources';

/** Calls come in runs, as while a slider moves, so what the last one used is held for this long. */
const HOLD_MS = 1000;

const timers = new WeakMap<Owner, ReturnType<typeof setTimeout>>();

/** Puts off letting go of what `owner` holds. */
export function holdOn(owner: Owner): void {
  clearTimeout(timers.get(owner));
  timers.set(
    owner,
    setTimeout(() => currentResources()?.release(owner), HOLD_MS),
  );
}

/** A lost context gets one more try, on a new one. */
function attempt<T>(owner: Owner, draw: (device: Device) => T, tries = 2): T {
  const device = getDevice();
  const { gl, resources } = device;
  holdOn(owner);
  try {
    const result = resources.during(owner, performance.now(), () => draw(device));
    if (!gl.isContextLost()) return result;
  } catch (error) {
    if (!gl.isContextLost()) throw error;
  }
  if (tries === 1) throw new NoContextError(true);
  return attempt(owner, draw, tries - 1);
}

/** Runs a draw that belongs to no canvas and reads its own result, once its shaders have linked. */
export const runErrand = <T>(owner: Owner, draw: (device: Device) => T): Promise<T> =>
  patiently(() => attempt(owner, draw));
