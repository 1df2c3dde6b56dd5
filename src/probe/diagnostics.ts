import { toDisplay } from '../lighting/output';
import { clamp } from '../math/scalar';
import { addScaled, multiply, ONE, scale, ZERO, type Vec3 } from '../math/vec3';
import { depthRangeOf } from '../stage/depths';
import { UNPLACED } from '../stage/mapping';
import type { Stage, Surface } from '../stage/stage';
import { depthOf, type View } from '../stage/view';
import { LEVEL_COLORS, NOTIONAL_MAP } from '../textures/levelColors';
import { spansOf } from '../textures/sample';
import { applyMaps, footprintOf } from './maps';
import type { Hit } from './rays';
import type { Probe } from './types';

interface Subject extends Pick<Probe, 'position' | 'normal' | 'uv' | 'texels'> {
  hit: Hit;
  surface: Surface;
  tint: Vec3;
  steps: Vec3[];
}

/** The twin of shaders/textures/views.frag.glsl. Undefined for the lit view. */
export function diagnosticColor({ scene, parts }: Stage, view: View, subject: Subject): Vec3 | undefined {
  const { surface, texels, uv } = subject;
  const { map } = surface.maps;
  switch (scene.shading.view) {
    case 'unlit':
      return toDisplay(
        applyMaps(multiply(surface.diffuse, subject.tint), ZERO, texels, map?.mode === 'decal'),
        scene.shading,
      );
    case 'normals':
      return addScaled([0.5, 0.5, 0.5], subject.normal, 0.5);
    case 'uv':
      return [uv[0] - Math.floor(uv[0]), uv[1] - Math.floor(uv[1]), 0];
    case 'depth': {
      const { near, far } = depthRangeOf(view, parts);
      const start = Math.max(near, 0);
      return scale(ONE, 1 - (depthOf(view, subject.position) - start) / (far - start || 1));
    }
    case 'mipmap': {
      const footprint = footprintOf(subject.hit, { ...(map ?? UNPLACED), pyramid: undefined }, subject.steps);
      const [{ texels: span }] = spansOf(map?.pyramid.levels[0] ?? NOTIONAL_MAP, footprint);
      const [r, g, b] = texels.map ?? ONE;
      return scale(LEVEL_COLORS[clamp(Math.round(Math.log2(span)), 0, 7)], 0.6 + (0.4 * (r + g + b)) / 3);
    }
    default:
      return undefined;
  }
}
