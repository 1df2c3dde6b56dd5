import { tripleAt, type Vec3 } from '../math/vec3';
import { programOf } from './program';
import type { Given } from './setting';
import { drawSheet, type Sheet } from './sheet';

/** One pixel of a sheet, and the place on a triangle that it shows. */
export interface Sample {
  /** Where its bytes start. */
  at: number;
  given: Given;
  positions: Vec3[];
  normals: Vec3[];
  weights: Vec3;
}

/** Writes one of three numbers as two bytes: the second or third corner's weight, or the triangle. */
const LOCATOR = {
  vertex: `#version 300 es
    in vec3 position;
    uniform mat4 uModel, uView, uProjection;
    out vec3 place;
    void main() {
      place = vec3(gl_VertexID % 3 == 1, gl_VertexID % 3 == 2, float(gl_VertexID / 3) / 65535.0);
      gl_Position = uProjection * uView * uModel * vec4(position, 1.0);
    }`,
  fragment: `#version 300 es
    precision highp float;
    in vec3 place;
    uniform vec3 uKd;
    out vec3 bytes;
    void main() {
      float word = round(65535.0 * clamp(dot(place, uKd), 0.0, 1.0));
      bytes = vec3(floor(word / 256.0), mod(word, 256.0), 255.0) / 255.0;
    }`,
};

/** Asks the rasteriser itself what each pixel shows, since devices round a triangle's corners differently. */
export async function samplesOf(sheet: Sheet): Promise<Sample[]> {
  const locator = await programOf(LOCATOR);
  const pictures: ImageData[] = [];
  // prettier-ignore
  for (const uKd of [[1, 0, 0], [0, 1, 0], [0, 0, 1]]) pictures.push(await drawSheet(locator, sheet, { uKd }));
  const samples: Sample[] = [];
  for (let at = 0; at < pictures[0].data.length; at += 4) {
    if (!pictures[0].data[at + 2]) continue;
    const [second, third, triangle] = pictures.map(({ data }) => 256 * data[at] + data[at + 1]);
    const [{ mesh, given }] = sheet.trials[Math.floor(((at / 4) % pictures[0].width) / sheet.side)];
    const corners = (values: Float32Array): Vec3[] =>
      [0, 1, 2].map((k) => tripleAt(values, mesh.indices[3 * triangle + k]));
    const weights = [1 - (second + third) / 65_535, second / 65_535, third / 65_535] as const;
    samples.push({ at, given, positions: corners(mesh.positions), normals: corners(mesh.normals), weights });
  }
  return samples;
}
