import { Geometry, type Program } from 'ogl';
import { fingerprint } from '../../math/hash';
import { memo } from '../../math/memo';
import { trianglesShowing } from '../../stage/facing';
import type { Part, Side, Surface } from '../../stage/stage';
import { bindBuffer } from '../gpu/buffers';
import { PLACEMENT } from '../gpu/program';
import { COLUMNS, placeAlone, placementsOf } from './meshes';
import type { RasterPass } from './pass';

/** The parts for which `keyOf` gives the same text, in the order of their first ones. */
export function groupBy(parts: Part[], keyOf: (part: Part) => string): Part[][] {
  const groups = new Map<string, Part[]>();
  for (const part of parts) {
    const key = keyOf(part);
    if (!groups.get(key)?.push(part)) groups.set(key, [part]);
  }
  return [...groups.values()];
}

/** A material as text. A texture goes by its pixels and how they are laid on. */
const describe = (surface: Surface): string =>
  JSON.stringify({ ...surface, reflector: 0, model: JSON.stringify(surface.model) }, (key, value) =>
    key === 'pyramid'
      ? value.id
      : key === 'source' || (typeof value === 'string' && key in surface.maps)
        ? undefined
        : value,
  );

const likenessOf = /* @__PURE__ */ memo(
  ({ mesh, mirrored, object, front, back }: Part) =>
    `${mesh.key} ${mirrored} ${object.receiveShadow} ${describe(front)} ${back === front || describe(back)}`,
);

/** Parts that differ only in their places are one draw. */
export const groupsOf = /* @__PURE__ */ memo((parts: Part[]) => groupBy(parts, likenessOf));

const placements = /* @__PURE__ */ memo<Part[], { origin?: string; data?: Float32Array; key?: string }>(() => ({}));

/** From so many parts on, sifting their one mesh costs less than drawing its hidden triangles in all of them. */
const CROWD = 32;

/** Sifting a larger mesh would hold up each frame in which the camera moves. */
const MOST_SIFTED = 20_000;

/** A mesh in many places. Made for one side, it has an index buffer of its own, which holds `shown`. */
type Instances = Geometry & { indexBuffer?: WebGLBuffer; shown?: Uint32Array };

/** The geometry to draw for parts that share `mesh`, each of them `repeats` times over. */
export function instancesOf(pass: RasterPass, mesh: Geometry, parts: Part[], repeats = 1, side?: Side): Instances {
  if (parts.length * repeats === 1) return placeAlone(pass, mesh, parts);
  const { gl, resources } = pass.device;
  const known = placements(parts);
  if (known.origin !== `${pass.origin}`) {
    const data = placementsOf(parts, pass.origin);
    Object.assign(known, { origin: `${pass.origin}`, data, key: fingerprint(data) });
  }
  const { data, key } = known as Required<typeof known>;
  return resources.use('data', `${repeats} of ${mesh.id} at ${key} ${side}`, () => {
    const buffer = gl.createBuffer();
    const indexBuffer = side && gl.createBuffer();
    bindBuffer(gl, gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    // It borrows the mesh's buffers.
    const value = Object.assign(new Geometry(gl), {
      attributes: mesh.attributes,
      drawRange: { ...mesh.drawRange },
      isInstanced: true,
      instancedCount: parts.length * repeats,
      indexBuffer,
      bindAttributes(program: Program): void {
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        for (const k of COLUMNS) {
          gl.enableVertexAttribArray(PLACEMENT + k);
          gl.vertexAttribPointer(PLACEMENT + k, 4, gl.FLOAT, false, 64, 16 * k);
          gl.vertexAttribDivisor(PLACEMENT + k, repeats);
        }
        mesh.bindAttributes(program);
        if (indexBuffer) gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, indexBuffer);
      },
    });
    const free = (): void => {
      value.attributes = { placement: { buffer }, index: { buffer: indexBuffer } };
      value.remove();
    };
    return { value, free };
  });
}

/** The geometry to draw for one side of parts. A crowd leaves out the triangles of which no part shows that side. */
export function sideOf(pass: RasterPass, mesh: Geometry, parts: Part[], side: Side): Geometry {
  if (parts.length < CROWD || !mesh.attributes.index || mesh.drawRange.count > 3 * MOST_SIFTED) {
    return instancesOf(pass, mesh, parts);
  }
  const { gl } = pass.device;
  const instances = instancesOf(pass, mesh, parts, 1, side);
  const shown = trianglesShowing(parts, side, pass.view);
  if (instances.shown !== shown) {
    bindBuffer(gl, gl.ELEMENT_ARRAY_BUFFER, instances.indexBuffer!);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, (instances.shown = shown), gl.DYNAMIC_DRAW);
    instances.setDrawRange(0, shown.length);
  }
  return instances;
}
