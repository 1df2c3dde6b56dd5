import { renderScene } from 'react-lighting-widgets';
import { shadePoint } from 'react-lighting-widgets/core';
import { describe, expect, test } from 'vitest';
import { add, addScaled, cross, each, normalize, scale, subtract } from '../../src/math/vec3';
import { REFLECTION_MODELS } from '../../src/scene/defaults';
import { levelsFrom, pixelAt } from '../support/pixels';
import { randomLight, randomMaterial, seeded } from '../support/random';

const SIZE = 48;
const FOV = 40;
const blend = (vectors, weights) => vectors.reduce((sum, vector, i) => addScaled(sum, vector, weights[i]), [0, 0, 0]);

/** One tilted triangle with bent normals, seen down the z axis, where a pixel's surface point is easy to find. */
function randomScene(random, shading, lightCount) {
  // prettier-ignore
  const corners = [[-2, -1.5, 0], [2, -1.5, 0], [0, 2, 0]].map((corner) => add(corner, random.triple(-0.4, 0.4)));
  const normals = corners.map(() => normalize(add([0, 0, 1], random.triple(-0.6, 0.6))));
  const scene = {
    objects: [
      {
        geometry: { type: 'mesh', positions: corners.flat(), normals: normals.flat() },
        material: randomMaterial(random),
      },
    ],
    lights: Array.from({ length: lightCount }, () => randomLight(random, Math.min(1, 2 / lightCount))),
    ambient: random.triple(0, 0.2),
    camera: { position: [0, 0, 5], target: [0, 0, 0], fov: FOV },
    shading: {
      ...shading,
      bands: 2 + random.whole(4),
      terms: { [random.pick(['ambient', 'emission'])]: random.chance(0.5) },
    },
  };
  return { scene, corners, normals };
}

function expectedColor({ scene, corners, normals }, weights) {
  const { interpolation, ...shading } = scene.shading;
  const { lights, ambient, camera, objects } = scene;
  const shade = (position, normal) =>
    shadePoint({ position, normal, eye: camera.position, material: objects[0].material, lights, ambient, ...shading });
  if (interpolation === 'phong') return shade(blend(corners, weights), blend(normals, weights)).color;
  if (interpolation === 'flat') {
    const [a, b, c] = corners;
    return shade(blend(corners, [1 / 3, 1 / 3, 1 / 3]), cross(subtract(b, a), subtract(c, a))).color;
  }
  const clamp = (color) => each(color, (value) => Math.min(value, 1));
  const atVertices = corners.map((corner, i) => shade(corner, normals[i]));
  return blend(
    atVertices.map(({ color, specular }) => add(clamp(subtract(color, specular)), clamp(specular))),
    weights,
  );
}

/** The weights of the triangle's corners at the point seen through a pixel's centre. */
function weightsAt(corners, x, y) {
  const slope = Math.tan((FOV * Math.PI) / 360);
  const ray = [((2 * x + 1) / SIZE - 1) * slope, (1 - (2 * y + 1) / SIZE) * slope, -1];
  const [a, b, c] = corners.map((corner) => subtract(corner, [0, 0, 5]));
  const volumes = [cross(b, c), cross(c, a), cross(a, b)].map((side) =>
    side.reduce((sum, v, k) => sum + v * ray[k], 0),
  );
  return scale(volumes, 1 / (volumes[0] + volumes[1] + volumes[2]));
}

describe.each(['flat', 'gouraud', 'phong'])('%s interpolation', (interpolation) => {
  test.each(['lambert', 'phong', 'blinn', 'toon', 'microfacet', 'oren-nayar'])(
    'agrees with shadePoint under %s',
    async (model) => {
      for (const lightCount of [1, 4, 7, 13, 256]) {
        const random = seeded(lightCount + 1000 * interpolation.length + 10_000 * model.charCodeAt(0));
        const isScenes = REFLECTION_MODELS.includes(model);
        const subject = randomScene(random, { interpolation, model: isScenes ? model : 'toon' }, lightCount);
        if (!isScenes) Object.assign(subject.scene.objects[0].material, { model, roughness: random.between(0.2, 1) });
        const image = await renderScene(subject.scene, { width: SIZE, height: SIZE, antialias: false });
        const errors = [];
        while (errors.length < (lightCount > 100 ? 8 : 40)) {
          const [x, y] = [random.whole(SIZE), random.whole(SIZE)];
          const weights = weightsAt(subject.corners, x, y);
          if (Math.min(...weights) > 0.03)
            errors.push(levelsFrom(pixelAt(image, x, y), expectedColor(subject, weights)));
        }
        expect(Math.max(...errors), `${lightCount} lights`).toBeLessThanOrEqual(1.5);
      }
    },
  );
});
