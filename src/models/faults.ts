import { MAX_TRIANGLES } from '../scene/limits';
import { count } from '../scene/messages';

const MAX_FILE_BYTES = 256 * 2 ** 20;
const MAX_UNPACKED_BYTES = 512 * 2 ** 20;
export const MAX_VERTICES = 3 * MAX_TRIANGLES;

/** Something wrong with a file. The message is its place and cause; whoever opened the file adds the name. */
export class Fault extends Error {}

export function fail(cause: string): never {
  throw new Fault(cause);
}

/** Does some work, and puts `place` before any fault in it. */
export const within = <T>(place: string, work: () => Promise<T>): Promise<T> =>
  work().catch((error: unknown) => {
    throw error instanceof Fault ? new Fault(`${place}: ${error.message}`, { cause: error }) : error;
  });

export const CUT_OFF = 'the file is cut off';
export const TOO_MANY_TRIANGLES = `the model is over the limit of ${count(MAX_TRIANGLES)} triangles; simplify it`;
export const TOO_MANY_VERTICES = `the model is over the limit of ${count(MAX_VERTICES)} vertices; simplify it`;

export const pointCloud = (points: number): string =>
  `it has ${count(points)} points and no faces, and a point cloud has no surface to light; export it as a mesh`;

export const answerOf = ({ status, statusText }: Response): string =>
  `the server answered ${status} ${statusText}`.trim();

export const badCoordinate = (value: number): string => `a coordinate is ${value}; it must be finite and within ±1e15`;

export function checkSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) fail(`the file is over the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB`);
}

export function checkUnpacked(bytes: number): void {
  if (bytes > MAX_UNPACKED_BYTES) fail(`unpacked, it is over the limit of ${MAX_UNPACKED_BYTES / 2 ** 20} MiB`);
}
