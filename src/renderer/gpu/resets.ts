// A GPU that spends seconds on one draw is reset, and the page learns of it only later, as a lost context. So each draw
// is followed until the GPU has finished it. Chromium takes WebGL from a site that causes two resets.

/** Whatever hands draws to the GPU. */
export interface Drawer {
  /** How many resets it is suspected of. */
  resets: number;
  /** Its last draw may never have arrived. */
  lost(isSuspect: boolean): void;
}

interface Flight {
  gl: WebGL2RenderingContext;
  fence?: WebGLSync | null;
  /** When the GPU was seen to have finished. */
  landed?: number;
}

/** A browser puts off the copy to a 2D canvas, which no fence covers. This long after the draw, it is surely made. */
const COPY_MS = 1000;

const POLL_MS = 12;

/** The last draw of each, oldest first. */
const flights = new Map<Drawer, Flight>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Finds out what became of the draws under way, and tells the drawers whose context was lost. */
export function reviewDraws(): void {
  const now = performance.now();
  const lost: [Drawer, Flight][] = [];
  for (const [drawer, flight] of flights) {
    const { gl, fence, landed = now } = flight;
    if (now - landed > COPY_MS) forgetDraw(drawer);
    else if (gl.isContextLost()) lost.push([drawer, flight]);
    else if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED) {
      gl.deleteSync(fence);
      flights.set(drawer, { gl, landed: now });
    }
  }
  lost.forEach(([drawer]) => forgetDraw(drawer));
  const areAllLanded = lost.every(([, { landed }]) => landed);
  lost.forEach(([drawer, { landed }], i) => drawer.lost(areAllLanded ? i === lost.length - 1 : !landed));
  if ([...flights.keys()].some(isDrawing)) timer ??= setTimeout(poll, POLL_MS);
}

function poll(): void {
  timer = undefined;
  reviewDraws();
  // A fence costs script time, so it is set here and not in every frame.
  for (const flight of flights.values()) {
    if (flight.fence || flight.landed) continue;
    flight.fence = flight.gl.fenceSync(flight.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    flight.gl.flush();
  }
}

export function forgetDraw(drawer: Drawer): void {
  const flight = flights.get(drawer);
  if (flight?.fence) flight.gl.deleteSync(flight.fence);
  flights.delete(drawer);
}

/** Runs a draw and follows it, unless `isBack` says that its pixels have been read, which proves it done. */
export function followDraw<T>(
  drawer: Drawer,
  gl: WebGL2RenderingContext,
  draw: () => T,
  isBack: (result: T) => boolean,
): T {
  forgetDraw(drawer);
  flights.set(drawer, { gl });
  timer ??= setTimeout(poll, POLL_MS);
  const result = draw();
  if (isBack(result) && !gl.isContextLost()) forgetDraw(drawer);
  return result;
}

export const isDrawing = (drawer: Drawer): boolean => flights.has(drawer) && !flights.get(drawer)!.landed;

/** Suspects draw one at a time, so that a second reset is laid at the right door. */
export const mustQueue = (drawer: Drawer): boolean =>
  drawer.resets > 0 && [...flights.keys()].some((other) => other !== drawer && other.resets && isDrawing(other));
