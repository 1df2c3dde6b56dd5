import type { Meta, StoryObj } from '@storybook/react-vite';
import { type Mesh } from 'react-lighting-widgets';
import { parametricMesh, quadricMesh } from 'react-lighting-widgets/core';
import { Gallery } from '../parts/Gallery';
import { DiagramAndBall } from './parts/DiagramAndBall';
import { clay, glaze } from './parts/scenes';

export default { title: 'Course/2. Vectors and normals', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const DotProduct: StoryObj = { render: () => <DiagramAndBall model="lambert" vectors={['n', 'l']} /> };

const triangle: Mesh = { type: 'mesh', positions: [-1.3, -0.5, 0.8, 1.3, -0.6, 0.8, 0, 0.3, -1.4] };
const coarse = { type: 'sphere', segments: 8 } as const;

export const TrianglesAndMeshes: StoryObj = {
  render: () => (
    <Gallery
      width={240}
      scenes={{
        'One triangle': {
          objects: [
            {
              geometry: triangle,
              material: glaze,
              backMaterial: clay,
              overlays: { faceNormals: true, wireframe: true },
            },
          ],
          camera: { position: [0.4, 1.5, 4.2], target: [0, -0.15, 0] },
        },
        'A normal for each face': {
          objects: [{ geometry: coarse, material: glaze, scale: 1.2, overlays: { faceNormals: true } }],
          shading: { interpolation: 'flat' },
        },
        'A normal for each vertex': {
          objects: [{ geometry: coarse, material: glaze, scale: 1.2, overlays: { vertexNormals: true } }],
        },
      }}
    />
  ),
};

const ellipsoid = quadricMesh({ type: 'ellipsoid', radii: [1.6, 0.7, 1], segments: 20 });
const saddle = parametricMesh((s, t) => [s, (s * s - t * t) / 2, -t], { u: [-1, 1], v: [-1, 1], segments: 10 });
const overlays = { vertexNormals: true };

export const CurvedSurfaces: StoryObj = {
  render: () => (
    <Gallery
      width={366}
      columns={2}
      scenes={{
        'Implicit: an ellipsoid': { objects: [{ geometry: ellipsoid, material: glaze, overlays }] },
        'Parametric: a saddle': {
          objects: [
            { geometry: saddle, material: glaze, backMaterial: clay, scale: 1.2, rotation: [12, 25, 0], overlays },
          ],
        },
      }}
    />
  ),
};
