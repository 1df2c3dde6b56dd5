import * as v from 'valibot';
import { MAX_SEGMENTS } from '../limits';
import { count, quote } from '../messages';
import { SHAPES } from '../shapes';
import { isList, kindOf } from '../share';
import type { Geometry, Mesh, ModelGeometry, ShapeName } from '../types';
import { expected, fields, isNumber, number, oneOf, rule, tagged, text, value, type Schema } from './values';

const numbers: Schema<ArrayLike<number>> = value((input) => {
  if (!isList(input)) return expected('a flat array of numbers', input);
  for (let i = 0; i < input.length; i++) {
    if (!isNumber(input[i])) return `entry ${i} is ${quote(input[i])}; every entry must be a finite number.`;
  }
  return false;
});

function findMeshFault(mesh: Omit<Mesh, 'type'>): [string, string] | undefined {
  const { positions, indices } = mesh;
  const vertices = positions.length / 3;
  const triangles = (indices?.length ?? vertices) / 3;
  if (vertices % 1) return ['positions', `has ${count(positions.length)} numbers; give three for each vertex.`];
  if (triangles % 1) {
    return indices
      ? ['indices', `has ${count(indices.length)} numbers; give three for each triangle.`]
      : ['positions', `has ${count(vertices)} vertices; give three for each triangle, or give indices.`];
  }
  const sizes = { normals: 3 * vertices, uvs: 2 * vertices, colors: 3 * vertices, faces: triangles };
  for (const [key, size] of Object.entries(sizes)) {
    const given = mesh[key as keyof typeof sizes]?.length ?? size;
    const owner = key === 'faces' ? `${count(triangles)} triangles` : `${count(vertices)} vertices`;
    if (given !== size) return [key, `has ${count(given)} numbers, but ${owner} need ${count(size)}.`];
  }
  for (let i = 0; indices && i < indices.length; i++) {
    if (indices[i] % 1 || indices[i] < 0 || indices[i] >= vertices) {
      return [`indices[${i}]`, `no vertex ${indices[i]}; use a whole number from 0 to ${vertices - 1}.`];
    }
  }
  return undefined;
}

export const mesh = v.pipe(
  fields({
    type: text,
    positions: numbers,
    normals: v.optional(numbers),
    uvs: v.optional(numbers),
    colors: v.optional(numbers),
    indices: v.optional(numbers),
    faces: v.optional(numbers),
  }),
  rule((input) => findMeshFault(input)),
) as Schema<Mesh>;

export const segments = number(1, MAX_SEGMENTS, true);

const shapeNames = Object.keys(SHAPES) as ShapeName[];
const shapeName = oneOf('shape', shapeNames);
const shape = fields({ type: shapeName, segments: v.optional(segments) });

const isFile = (input: unknown): boolean => /^(File|Blob)$/.test(kindOf(input));

export const modelSource = v.pipe(
  v.unknown(),
  v.transform((input) => (kindOf(input) === 'URL' ? String(input) : input)),
  rule((input) => {
    const files = Array.isArray(input) ? input : [input];
    const fits = typeof input === 'string' ? input : files.length && files.every(isFile);
    return !fits && expected('a URL, a File or a list of Files', input);
  }),
) as Schema<ModelGeometry['src']>;

export const upAxis = v.optional(oneOf('upward axis', ['y', 'z']));

const model = fields({ type: text, src: modelSource, up: upAxis }) as Schema<ModelGeometry>;

const described = tagged<Geometry>('geometry type', {
  ...Object.fromEntries(shapeNames.map((name) => [name, shape])),
  mesh,
  model,
});

export const geometry: Schema<Geometry> = v.lazy((input) => (typeof input === 'string' ? shapeName : described));
