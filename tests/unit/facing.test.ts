import { expect, test } from 'vitest';
import { cross, dot, normalize, scale, subtract, tripleAt } from '../../src/math/vec3';
import { checkScene } from '../../src/scene/check';
import { trianglesShowing } from '../../src/stage/facing';
import { placePoint } from '../../src/stage/placement';
import { stageOf } from '../../src/stage/stage';
import { viewOf } from '../../src/stage/view';
import { seeded } from '../support/random';

function staged(objects, camera) {
  const scene = checkScene({ objects, camera });
  return { parts: stageOf(scene, undefined).parts, view: viewOf(scene.camera, 1) };
}

const trianglesOf = (indices) => Array.from({ length: indices.length / 3 }, (_, t) => tripleAt(indices, t));

/** The cosine between a triangle's front and the way to the eye, worked out in the world. */
function facingOf(part, triangle, view) {
  const [a, b, c] = triangle.map((index) => placePoint(part, tripleAt(part.mesh.positions, index)));
  const front = scale(cross(subtract(b, a), subtract(c, a)), part.mirrored ? -1 : 1);
  return dot(normalize(front), normalize(view.orthographic ? scale(view.forward, -1) : subtract(view.eye, a)));
}

test.each(['perspective', 'orthographic'])('under %s, no triangle that a part shows is left out', (projection) => {
  const random = seeded(7);
  const triple = (reach) => random.triple(-reach, reach);
  let dropped = 0;
  for (let round = 0; round < 60; round++) {
    const geometry = { type: random.pick(['sphere', 'torus', 'cone', 'plane']), segments: 8 };
    const [rotation, stretch] = [triple(180), triple(2)];
    const objects = [0, 1, 2].map(() => ({
      geometry,
      position: triple(2),
      rotation: round % 3 ? rotation : triple(180),
      scale: stretch,
    }));
    const { parts, view } = staged(objects, { position: triple(8), target: [0, 0, 0], projection });
    for (const [side, sign] of Object.entries({ front: 1, back: -1 })) {
      const kept = new Set(trianglesOf(trianglesShowing(parts, side, view)).map(String));
      const left = trianglesOf(parts[0].mesh.indices).filter((triangle) => !kept.has(String(triangle)));
      const cosines = left.flatMap((triangle) => parts.map((part) => sign * facingOf(part, triangle, view)));
      expect(Math.max(...cosines), `round ${round}, ${side}`).toBeLessThan(1e-9);
      dropped += left.length;
    }
  }
  expect(dropped).toBeGreaterThan(1000);
});

test('a row of balls seen from afar loses nearly half, and is sifted again only when the eye moves', () => {
  const objects = [-2, 0, 2].map((x) => ({ geometry: 'sphere', position: [x, 0, 0] }));
  const { parts, view } = staged(objects, { position: [0, 0, 100], target: [0, 0, 0] });
  const shown = trianglesShowing(parts, 'front', view);
  expect(shown.length / parts[0].mesh.indices.length).toBeCloseTo(0.5, 1);
  expect(trianglesShowing(parts, 'front', { ...view, halfHeight: 1 })).toBe(shown);
  expect(trianglesShowing(parts, 'front', { ...view, eye: [0, 0, -100] })).not.toEqual(shown);
});
