import type { Meta, StoryObj } from '@storybook/react-vite';
import { type Mesh } from 'react-lighting-widgets';
import { parametricMesh, quadricMesh } from 'react-lighting-widgets/core';
import { expect, waitFor } from 'storybook/test';
import { Gallery } from '../parts/Gallery';
import { exercise } from './parts/Exercise';
import { CrossProduct } from './parts/CrossProduct';
import { DiagramAndBall } from './parts/DiagramAndBall';
import { OneTriangle } from './parts/OneTriangle';
import { readSteps } from './parts/readSteps';
import { clay, glaze } from './parts/scenes';

export default { title: 'Course/2. Vectors and normals', tags: ['!dev', '!autodocs'] } satisfies Meta;

export const DotProduct: StoryObj = { render: () => <DiagramAndBall model="lambert" vectors={['n', 'l']} /> };

export const Cross: StoryObj = {
  render: () => <CrossProduct />,
  parameters: { snapshot: false },
  async play({ canvas, canvasElement, userEvent }) {
    const shows = (steps: object) => waitFor(() => expect(readSteps(canvasElement)).toMatchObject(steps));
    await shows({ 'p × q': '(0, 1.36, 0)', 'fingers curl': 'counter-clockwise', 'thumb points': 'up' });
    await userEvent.click(canvas.getByRole('button', { name: 'Swap p and q' }));
    await shows({ 'p × q': '(0, −1.36, 0)', 'fingers curl': 'clockwise', 'thumb points': 'down' });
    await userEvent.click(canvas.getByRole('button', { name: 'Swap p and q' }));
    canvas.getByRole('button', { name: /tip of q/ }).focus();
    await userEvent.keyboard('{ArrowDown}');
    await shows({ q: '(0.8, 0, −0.7)', area: '1.27' });
  },
};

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

export const Pipeline: StoryObj = {
  render: () => <OneTriangle />,
  parameters: { snapshot: false },
  async play({ canvas, canvasElement, userEvent }) {
    const steps = () => readSteps(canvasElement);
    const numbers = (step: string) => Array.from(steps()[step].matchAll(/[\d.]+/g), Number);
    await expect(Math.hypot(...numbers('n'))).toBeCloseTo(1, 1);
    await expect(numbers('its length')[0]).toBeLessThan(0.9);
    const [a] = numbers('weights of a, b, c');
    canvas.getByRole('button', { name: /Rasteriser/ }).focus();
    await userEvent.keyboard('{ArrowLeft}');
    await waitFor(() => expect(numbers('weights of a, b, c')[0]).toBeGreaterThan(a));
    await userEvent.keyboard('{Shift>}{ArrowLeft}{/Shift}');
    await waitFor(() => expect(steps().n).toBe('not run'));
    await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}');
  },
};

export const WriteNormals = exercise('normals');
