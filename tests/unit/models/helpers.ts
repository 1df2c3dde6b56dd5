import { loadModel } from 'react-lighting-widgets/models';
import { areaVector } from '../../../src/geometry/faces';

export const file = (content, name = 'model') => new File([content], name);

/** Loads some content, with other files given by name. */
export const load = (content, others = {}, options = {}) =>
  loadModel([file(content), ...Object.entries(others).map(([name, bytes]) => file(bytes, name))], options);

export const meshOf = async (content) => (await load(content)).parts[0].geometry;

/** Each triangle's area times its unit normal. */
export function areasOf(mesh) {
  return Array.from({ length: mesh.indices.length / 3 }, (_, t) => {
    const out = new Float64Array(3);
    areaVector(mesh, t, out);
    return [...out].map((value) => value / 2 + 0);
  });
}

/** An attribute at each corner, rounded. */
export const atCorners = (mesh, key = 'positions', size = key === 'uvs' ? 2 : 3) =>
  [...mesh.indices].map((i) => [...mesh[key].subarray(size * i, size * i + size)].map((x) => +x.toFixed(4) + 0));

export const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';

/** Enough of a PNG for Node, which looks only at the start. */
export const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);
