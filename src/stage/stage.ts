import { prepareShape, type Piece, type PreparedMesh } from '../geometry/prepare';
import { cornersOf } from '../geometry/box';
import { memo } from '../math/memo';
import type { Vec3 } from '../math/vec3';
import { alphaOf, type Alpha } from '../scene/alpha';
import { tooManyTriangles } from '../scene/check/objects';
import { UNTINTED } from '../scene/defaults';
import { hasLateModel, resolveMaterial, type ResolvedMaterial } from '../scene/resolve';
import { SLOTS, type Slot } from '../scene/textureOptions';
import type { CompleteObject, CompleteScene, Material, PresetName } from '../scene/types';
import { needCode, type Need } from './assets';
import type { LoadedMap, MapOptions } from './maps';
import { placementOf, placePoint, type Placement } from './placement';

/** A material with the pixels of its textures. */
export interface Surface extends ResolvedMaterial, Alpha {
  maps: Partial<Record<Slot, LoadedMap>>;
}

export type Side = 'front' | 'back';

/** One mesh with its materials, placed in the world. */
export interface Part extends Placement, Record<Side, Surface> {
  object: CompleteObject;
  mesh: PreparedMesh;
  /** Its back is seen by neither the eye nor a light. A material laid over a model's own leaves that as it was. */
  oneSided: boolean;
  /** The corners of the mesh's box, in the world. */
  corners: Vec3[];
}

/** A translucent part casts a full shadow, and an invisible one none. */
export const partCasts = ({ object, front, back }: Part): boolean =>
  object.castShadow !== false && front.opacity + back.opacity > 0;

export const seesThrough = ({ opacity, blends }: Surface): boolean => opacity < 1 || blends;

export const trianglesIn = /* @__PURE__ */ memo((parts: Part[]) =>
  parts.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0),
);

/** Where a part's triangles are, and whether they cast shadows. */
export const shapeOf = (part: Part): string => `${part.mesh.key} ${partCasts(part)} ${part.matrix}`;

/** A scene with its meshes built and its images loaded: what the renderer draws and the probe measures. */
export interface Stage {
  scene: CompleteScene;
  parts: Part[];
  /** False while some object's meshes are still on their way. */
  isWhole: boolean;
  /** The assets that it was made from. */
  needs: Map<string, Parameters<Need>[1]>;
  /** The `cost` of its dearest reflection model. */
  cost?: number;
}

const partsByObject = new WeakMap<CompleteObject, { first?: PreparedMesh; parts: Part[] }>();

function surfaceOf(source?: PresetName | Material): Surface {
  const material = resolveMaterial(source);
  return { ...material, ...alphaOf(material), maps: {} };
}

function place(object: CompleteObject, pieces: Piece[]): Part[] {
  const placement = placementOf(object);
  return pieces
    .filter(({ mesh }) => mesh.indices.length)
    .map(({ mesh, material }) => {
      const front = surfaceOf(object.material ?? material ?? (mesh.colors && UNTINTED));
      const back = object.backMaterial ? surfaceOf(object.backMaterial) : front;
      const corners = cornersOf(mesh.box).map((corner) => placePoint(placement, corner));
      return {
        ...placement,
        object,
        mesh,
        front,
        back,
        corners,
        oneSided: (front.doubleSided ?? material?.doubleSided) === false,
      };
    });
}

/** An object's meshes, or undefined while they load. The code for users' meshes loads with the first one. */
function piecesOf({ geometry }: CompleteObject, need: Need): Piece[] | undefined {
  if (typeof geometry === 'string') return [{ mesh: prepareShape(geometry) }];
  if (geometry.type === 'model')
    return needCode(need, 'models', () => import('./models'))?.needModel(need, geometry)?.pieces;
  const mesh =
    geometry.type === 'mesh'
      ? needCode(need, 'meshes', () => import('../geometry/prepareMesh'))?.prepareMesh(geometry)
      : prepareShape(geometry);
  return mesh && [{ mesh }];
}

/** An object's parts, without their textures. */
function partsOf(object: CompleteObject, need: Need): Part[] | undefined {
  const pieces = piecesOf(object, need);
  if (!pieces) return undefined;
  let known = partsByObject.get(object);
  if (!known || known.first !== pieces[0]?.mesh) {
    partsByObject.set(object, (known = { first: pieces[0]?.mesh, parts: place(object, pieces) }));
  }
  return known.parts;
}

export const isTextured = (surface: Surface): boolean => SLOTS.some((slot) => surface[slot]);

/** A material with the code of its model, once that has loaded. */
export const withModel = <T extends Material>(material: T, need: Need, placement?: Placement): T =>
  (hasLateModel(material) &&
    needCode(need, 'reflectors', () => import('./reflectors'))?.withReflector(material, need, placement)) ||
  material;

function withMaps(surface: Surface, need: Need, options: MapOptions): Surface {
  if (!isTextured(surface)) return surface;
  const slots = SLOTS.filter((slot) => surface[slot]);
  const code = needCode(need, 'maps', () => import('./maps'));
  const own = { ...options, stored: surface.alphaMode !== undefined };
  return {
    ...surface,
    maps: Object.fromEntries(slots.map((slot) => [slot, code?.needMap(need, surface[slot]!, slot, own)])),
  };
}

/** The result is whole only once all that it needs has loaded. With the objects of the whole stage `last`, it has its parts. */
export function stageOf(scene: CompleteScene, ask: Need, occasion?: number, last?: Stage): Stage {
  if (last?.scene.objects === scene.objects && last.scene.shading.gamma === scene.shading.gamma) {
    last.needs.forEach((load, key) => ask(key, load));
    return { ...last, scene };
  }
  const needs: Stage['needs'] = new Map();
  const need: Need = (key, load) => (needs.set(key, load), ask(key, load));
  const options = { srgb: scene.shading.gamma === 'srgb', occasion };
  const loaded = scene.objects.map((object) => partsOf(object, need));
  const parts = loaded
    .flatMap((own) => own ?? [])
    .map((part) => {
      const front = withMaps(withModel(part.front, need, part), need, options);
      const back = part.back === part.front ? front : withMaps(withModel(part.back, need, part), need, options);
      return front === part.front && back === part.back ? part : { ...part, front, back };
    });
  const fault = tooManyTriangles(trianglesIn(parts));
  if (fault) throw new Error(`objects: ${fault}`);
  return { scene, parts, isWhole: !loaded.includes(undefined), needs };
}
