import { boxOf, type Box } from '../../geometry/box';
import { cornersOfArea } from '../../lighting/area';
import { pointsOfArea } from '../../lighting/areaPoints';
import { memo } from '../../math/memo';
import { clamp, radians } from '../../math/scalar';
import { add, dot, each, frameOf, length, normalize, scale, subtract, ZERO, type Vec3 } from '../../math/vec3';
import { looksOneWay } from '../../scene/shadows';
import type { CompleteLight } from '../../scene/types';
import type { Part } from '../../stage/stage';
import type { Uniforms } from '../gpu/program';
import { castersFor } from './casters';

export const LAYER_SIZE = 1024;

/** Empty texels round a tile, for the filter and for the lift off the surface. */
const MARGIN = 5;

/** The tangent of the widest half-angle that one window may have. Beyond it, six faces waste fewer texels. */
const WIDEST = 1.8;

/** How one light's shadow maps are drawn and read. */
export interface Fit {
  /** Right, up and forward. */
  axes: Vec3[];
  centre: Vec3;
  isSun: boolean;
  /** These three are explained in shaders/shadows/projection.glsl. */
  window: number[];
  depth: number[];
  follow: number;
  /** From the light's centre to each of its points. */
  offsets: Vec3[];
  allRound: boolean;
  /** Everything drawn lies beyond the near plane, so a closed mesh's back faces are hidden. */
  isOutside: boolean;
  tilesPerSide: number;
  layers: number;
  drawn: Part[];
}

/** What shaders/shadows/projection.glsl reads of these lights, in a shader that counts from `origin`. */
export const uniformsOf = (fits: Fit[], origin: Vec3): Uniforms => ({
  uAxes: fits.flatMap(({ axes }) => axes.flat()),
  uCentre: fits.flatMap(({ axes, centre }) => axes.map((axis) => dot(axis, subtract(centre, origin)))),
  uWindow: fits.flatMap(({ window }) => window),
  uDepth: fits.flatMap(({ depth }) => depth),
  uFollow: fits.map(({ follow }) => follow),
});

/** The ranges of what `measure` gives for each corner of the parts, from each eye. */
function rangesOf(parts: Part[], eyes: Vec3[], measure: (fromEye: Vec3, eye: Vec3) => Vec3): Box {
  const values = new Float64Array(24 * parts.length * eyes.length);
  let at = 0;
  for (const eye of eyes) {
    for (const { corners } of parts) {
      for (const corner of corners) for (const value of measure(subtract(corner, eye), eye)) values[at++] = value;
    }
  }
  return boxOf(values);
}

const middleOf = /* @__PURE__ */ memo((parts: Part[]): Vec3 => {
  const { min, max } = rangesOf(parts, [ZERO], (corner) => corner);
  return scale(add(min, max), 0.5);
});

/** Fits a light's view tightly round what can cast a shadow, so that the same scene at any scale gives the same maps. */
export function fitLight(light: CompleteLight, parts: Part[]): Fit {
  const sun = light.type === 'directional';
  const sources = sun ? [] : light.type === 'area' ? cornersOfArea(light) : [light.position];
  const { drawn, covered } = castersFor(parts, (normal, origin) =>
    sun ? [-dot(light.direction, normal)] : sources.map((source) => dot(subtract(source, origin), normal)),
  );
  const middle = middleOf(covered);
  const centre = sun ? middle : light.position;
  const cone = light.type === 'spot' && looksOneWay(light) ? Math.tan(radians(light.cutoff)) : 0;
  const aim = 'direction' in light && (sun || cone) ? light.direction : subtract(middle, centre);
  const forward = length(aim) ? normalize(aim) : ([0, -1, 0] as const);
  const { right, up } = frameOf(forward);
  const axes = [right, up, forward];
  const alongAxes = (vector: Vec3): Vec3 => [dot(vector, right), dot(vector, up), dot(vector, forward)];
  const eyes = sun ? [centre] : sources;

  let far = rangesOf(covered, eyes, alongAxes).max[2];
  let near = rangesOf(drawn, eyes, alongAxes).min[2];
  const nearest = near;
  // An area light's points all look at the same spot, so one narrow window serves them all.
  const follow = light.type === 'area' ? 1 / (length(aim) || 1) : 0;
  let { min, max } = rangesOf(covered, eyes, (fromEye, eye) => {
    const [x, y, z] = alongAxes(fromEye);
    const shift = scale(alongAxes(subtract(eye, centre)), follow);
    return sun ? [x, y, 1] : [x / z + shift[0], y / z + shift[1], z];
  });
  const inFront = min[2] > 0;
  if (cone) {
    const within = (bound: Vec3, limit: number): Vec3 =>
      inFront ? each(bound, (slope) => clamp(slope, -cone, cone)) : [limit, limit, 0];
    [min, max] = [within(min, -cone), within(max, cone)];
  }
  const allRound = !sun && !cone && !(inFront && Math.max(-min[0], -min[1], max[0], max[1]) <= WIDEST);
  if (allRound) {
    [min, max] = [
      [-1, -1, 0],
      [1, 1, 0],
    ];
    far = rangesOf(covered, eyes, (fromEye) => [0, 0, length(fromEye)]).max[2];
    near = 0;
  }

  const offsets = light.type === 'area' ? pointsOfArea(light).map((point) => subtract(point, centre)) : [ZERO];
  const tilesPerSide = offsets.length === 1 ? 1 : allRound ? 8 : 4;
  const widest = Math.max(max[0] - min[0], max[1] - min[1]) || 1;
  const half = [0, 1].map((k) => (max[k] - min[k]) / 2 + (widest * MARGIN * tilesPerSide) / LAYER_SIZE);
  const slack = 0.01 * Math.max(far - near, sun ? widest : Math.abs(far)) || 1;
  far = Math.max(far, sun ? near : 0) + slack;
  near = sun ? near - slack : Math.min(Math.max(near - slack, 1e-3 * far), far / 1.01);
  const depth = sun ? [1, -near].map((k) => k / (far - near)) : [far, -far * near].map((k) => k / (far - near));

  return {
    axes,
    centre,
    isSun: sun,
    window: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2, 1 / half[0], 1 / half[1]],
    depth,
    follow: allRound ? 0 : follow,
    offsets,
    allRound,
    isOutside: !allRound && nearest >= near,
    tilesPerSide,
    layers: ((allRound ? 6 : 1) * offsets.length) / tilesPerSide ** 2,
    drawn,
  };
}
