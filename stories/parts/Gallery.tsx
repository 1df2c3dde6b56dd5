import type { Scene } from 'react-lighting-widgets';

export { Gallery, type GalleryProps } from '../../src/course/parts/layout';

/** A scene for each value, with the value as its caption. */
export const vary = <const T extends string | number>(values: readonly T[], sceneOf: (value: T) => Scene) =>
  Object.fromEntries(values.map((value) => [value, sceneOf(value)]));
