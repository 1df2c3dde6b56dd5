import { MathUtils, type Accessor } from '@gltf-transform/core';
import type { Work } from '../../math/work';
import { sliced } from '../mesh/arrays';

/** The first `size` numbers of each entry, as floats. It may be the accessor's own array. */
export function* floatsOf(accessor: Accessor, size: number): Work<Float32Array> {
  const raw = accessor.getArray()!;
  const given = accessor.getElementSize();
  if (accessor.getComponentType() === 5126 && given === size) return raw as Float32Array;
  const values = new Float32Array(size * accessor.getCount());
  const unit = accessor.getNormalized() ? MathUtils.decodeNormalizedInt(1, accessor.getComponentType()) : 1;
  yield* sliced(accessor.getCount(), (from, to) => {
    for (let i = from; i < to; i++) for (let k = 0; k < size; k++) values[size * i + k] = raw[given * i + k] * unit;
  });
  return values;
}

/** True if it holds colours, and one of them is not opaque. */
export function hasAlpha(accessor: Accessor): boolean {
  if (accessor.getElementSize() < 4) return false;
  const raw = accessor.getArray()!;
  const full = accessor.getNormalized() ? MathUtils.encodeNormalizedInt(1, accessor.getComponentType()) : 1;
  for (let i = 3; i < raw.length; i += 4) if (raw[i] < full) return true;
  return false;
}
