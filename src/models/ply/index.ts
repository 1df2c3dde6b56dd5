import type { Triangles } from '../../geometry/triangles';
import type { Work } from '../../math/work';
import { MAX_TRIANGLES } from '../../scene/limits';
import { quote } from '../../scene/messages';
import { MAX_VERTICES, pointCloud, TOO_MANY_TRIANGLES, TOO_MANY_VERTICES } from '../faults';
import { imageLoader } from '../files/images';
import type { Job, Reader } from '../job';
import { compact, pick, pickVertices, sequence, usesAll } from '../mesh/arrays';
import { narrow } from '../mesh/origin';
import { triangulate } from '../mesh/polygons';
import { Scanner } from '../scanner';
import { plainText } from '../text';
import { Faces } from './faces';
import { readHeader, type Header } from './header';
import { readRows } from './rows';
import { BinaryValues, TextValues } from './values';
import { readVertices, type Vertices } from './vertices';

function* assemble(vertices: Vertices, faces: Faces, job: Job): Work<Triangles> {
  const corners = faces.corners.view();
  const positions = yield* narrow(vertices.positions, corners[0] ?? 0, job);
  const cut = yield* triangulate(positions, corners, faces.sizes.view());
  const mesh = { ...vertices, positions, faces: cut?.faces, indices: corners };
  if (faces.isInDoubt || (!faces.uvs.length && !faces.colors.length)) {
    if (cut) mesh.indices = yield* pick(corners, 1, cut.order);
    // A scan's stray points would spoil the fit.
    return (yield* usesAll(mesh.indices, mesh.positions.length / 3)) ? mesh : yield* compact(mesh);
  }
  // With values of their own, corners cannot share vertices.
  const unshared = yield* pickVertices(mesh, corners, cut?.order ?? sequence(corners.length));
  if (faces.uvs.length) faces.uvs.pad(2 * corners.length);
  while (faces.colors.length && faces.colors.length < 3 * corners.length) faces.colors.push(1);
  if (faces.uvs.length) unshared.uvs = faces.uvs.view();
  if (faces.colors.length && unshared.colors)
    job.warn("its faces' colours are left out, as its vertices have their own");
  if (faces.colors.length) unshared.colors ??= faces.colors.view();
  return unshared;
}

function* readBody({ format, elements }: Header, text: Scanner, job: Job): Work<Triangles> {
  const points = elements.find(({ name }) => name === 'vertex') ?? text.fail('the header declares no vertices', 0);
  const surfaces = elements.filter(({ name, count }) => count && (name === 'face' || name === 'tristrips'));
  const rows = surfaces.reduce((sum, { count }) => sum + count, 0);
  if (!rows) text.fail(pointCloud(points.count), points.at);
  if (rows > MAX_TRIANGLES) text.fail(TOO_MANY_TRIANGLES, surfaces[0].at);
  if (points.count > MAX_VERTICES) text.fail(TOO_MANY_VERTICES, points.at);
  if (surfaces.some(({ properties }) => !properties.length)) text.fail('the faces have no properties', surfaces[0].at);

  const values =
    format === 'ascii' ? new TextValues(text) : new BinaryValues(text.bytes, text.at, format.includes('little'));
  const faces = new Faces(values, points.count, rows, job);
  let vertices!: Vertices;
  for (const element of elements) {
    if (element === points) vertices = yield* readVertices(element, values, job);
    else if (surfaces.includes(element)) yield* faces.read(element);
    else {
      if (element.count && element.name !== 'camera') job.warn(`its ${quote(element.name)} elements are left out`);
      yield* readRows(element, values);
    }
  }
  return yield* assemble(vertices, faces, job);
}

export const read: Reader = async (bytes, job) => {
  const text = new Scanner(await job.run(plainText(bytes)));
  const header = readHeader(text);
  const mesh = await job.run(readBody(header, text, job));
  if (header.images.length > 1) job.warn('it names several images, and only one can be used, so all are left out');
  else if (header.images.length && !mesh.uvs) job.warn('its image is left out, as it has no texture coordinates');
  const image = mesh.uvs && header.images.length === 1 ? await imageLoader(job)(header.images[0]) : undefined;
  return [{ mesh, material: image && { diffuse: [1, 1, 1], specular: [0, 0, 0], map: { source: image.file } } }];
};
