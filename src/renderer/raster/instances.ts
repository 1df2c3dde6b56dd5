import { Geometry, type Program } from 'ogl';
import { fingerprint } from '../../math/hash';
import { memo } from '../../math/memo';
import type { Part, Surface } from '../../stage/stage';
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

/** The geometry to draw for parts that share `mesh`, each of them `repeats` times over. */
export function instancesOf(pass: RasterPass, mesh: Geometry, parts: Part[], repeats = 1): Geometry {
  if (parts.length * repeats === 1) return placeAlone(pass, mesh, parts);
  const { gl, resources } = pass.device;
  const known = placements(parts);
  if (known.origin !== `${pass.origin}`) {
    const data = placementsOf(parts, pass.origin);
    Object.assign(known, { origin: `${pass.origin}`, data, key: fingerprint(data) });
  }
  const { data, key } = known as Required<typeof known>;
  return resources.use('data', `${repeats} of ${mesh.id} at ${key}`, () => {
    const buffer = gl.createBuffer();
    bindBuffer(gl, gl.ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    // It borrows the mesh's buffers.
    const value = Object.assign(new Geometry(gl), {
      attributes: mesh.attributes,
      drawRange: { ...mesh.drawRange },
      isInstanced: true,
      instancedCount: parts.length * repeats,
      bindAttributes(program: Program): void {
        gl.bindBuffer(gl.ARRAY_BUFFER, buffer);
        for (const k of COLUMNS) {
          gl.enableVertexAttribArray(PLACEMENT + k);
          gl.vertexAttribPointer(PLACEMENT + k, 4, gl.FLOAT, false, 64, 16 * k);
          gl.vertexAttribDivisor(PLACEMENT + k, repeats);
        }
        mesh.bindAttributes(program);
      },
    });
    const free = (): void => {
      value.attributes = { placement: { buffer } };
      value.remove();
    };
    return { value, free };
  });
}
