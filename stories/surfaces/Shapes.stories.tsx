import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, type Material, type SceneObject, type Vec3 } from 'react-lighting-widgets';
import { bezierMesh, computeNormals, parametricMesh, quadricMesh } from 'react-lighting-widgets/core';
import { Figures, Labelled } from '../parts/Figures';

interface Args {
  segments: number;
  wireframe: boolean;
}

const meta: Meta<Args> = {
  title: 'Surfaces/Shapes',
  args: { wireframe: false },
  argTypes: { segments: { control: { type: 'range', min: 4, max: 96 } } },
};

export default meta;
type Story = StoryObj<Args>;

const { sin, cos, exp, PI } = Math;
const glaze = (diffuse: string): Material => ({ diffuse, specular: [0.55, 0.55, 0.55], shininess: 90 });
const [CORAL, TEAL, CREAM, BLUE] = ['#e8694a', '#2fa79b', '#d3c3a3', '#4a7fe0'].map(glaze);

interface GalleryProps {
  objects: Record<string, SceneObject>;
  wireframe: boolean;
  columns?: number;
}

function Gallery({ objects, wireframe, columns }: GalleryProps) {
  return (
    <Figures width={280} columns={columns}>
      {Object.entries(objects).map(([caption, object]) => (
        <Labelled key={caption} caption={caption}>
          <LightingCanvas
            aria-label={caption}
            handles={false}
            style={{ aspectRatio: 1 }}
            scene={{ objects: [{ ...object, overlays: { wireframe } }], camera: { position: [0, 1.9, 4.8] } }}
          />
        </Labelled>
      ))}
    </Figures>
  );
}

/** A circle swept along a curve that winds round a torus, square to the curve's tangent. */
function knot(u: number, v: number): Vec3 {
  const ring = 0.78 + 0.36 * cos(3 * u);
  const lean = Math.atan2(3 * 0.36, 2 * ring);
  const [normal, side] = [0.2 * cos(v), 0.2 * sin(v)];
  const out = ring + normal * cos(3 * u) - side * cos(lean) * sin(3 * u);
  const ahead = -side * sin(lean);
  const z = (0.36 + normal) * sin(3 * u) + side * cos(lean) * cos(3 * u);
  return [out * cos(2 * u) - ahead * sin(2 * u), out * sin(2 * u) + ahead * cos(2 * u), z];
}

function shell(u: number, v: number): Vec3 {
  const size = exp(0.11 * u);
  const tube = 0.6 * (1 + 0.025 * cos(14 * v));
  const radius = size * (0.56 + tube * cos(v));
  return [radius * sin(u), size * (1.15 * tube * sin(v) - 1.7) + 1.35, radius * cos(u)];
}

function ripple(u: number, v: number): Vec3 {
  return [v * cos(u), 0.22 * cos(11 * v) * exp(-0.9 * v * v), v * sin(u)];
}

/** `parametricMesh` turns any function of (u, v) into a surface, and finds its normals by differentiating it. */
export const Parametric: Story = {
  args: { segments: 64 },
  render: ({ segments: n, wireframe }) => (
    <Gallery
      wireframe={wireframe}
      objects={{
        'Trefoil knot': {
          geometry: parametricMesh(knot, { u: [0, 2 * PI], v: [0, 2 * PI], segments: [3 * n, Math.ceil(n / 2)] }),
          material: glaze('#d9a02e'),
          rotation: [-20, 0, 90],
        },
        Seashell: {
          geometry: parametricMesh(shell, { u: [-12 * PI, 0], v: [0, 2 * PI], segments: [4 * n, n] }),
          material: CREAM,
          backMaterial: CORAL,
          rotation: [0, -75, 30],
          position: [0.15, 0.15, 0],
          scale: 1.1,
        },
        Ripple: {
          geometry: parametricMesh(ripple, { u: [0, 2 * PI], v: [0, 1.4], segments: n }),
          material: TEAL,
          rotation: [18, 0, 0],
        },
      }}
    />
  ),
};

const patch = (at: (i: number, j: number) => Vec3) => Array.from({ length: 16 }, (_, k) => at(k % 4, k >> 2));

const wave = patch((i, j) => [(i - 1.5) * 0.7, [0, 1.4, -1.4, 0][i] * [1, 0.5, -0.5, -1][j], (1.5 - j) * 0.7]);

/** A patch's first and last rows shrink to the petal's base and tip. */
const petal = (turn: number, reach: number, lift: number) =>
  patch((i, j) => {
    const across = [-1, -0.4, 0.4, 1][i] * [0, 0.25, 0.75, 0][j] * reach;
    const out = [0, 0.4, 0.75, 1][j] * reach;
    const y = [0, 0, 0.75, 0.9][j] * lift + 0.45 * Math.abs(across) - 0.4;
    return [out * sin(turn) - across * cos(turn), y, out * cos(turn) + across * sin(turn)];
  });

const flower = [
  [1.4, 0.35],
  [1.05, 0.8],
  [0.6, 1.1],
].flatMap(([reach, lift], ring) =>
  Array.from({ length: 7 }, (_, k) => petal((2 * PI * (k + ring / 2)) / 7, reach, lift)),
);

/** Four quarter turns. Control points 0.5523 of the way along each tangent make a cubic nearly a circle. */
const vase = [0, 1, 2, 3].map((quarter) =>
  patch((i, j) => {
    const [x, z] = [
      [0, 1],
      [0.5523, 1],
      [1, 0.5523],
      [1, 0],
    ][i];
    const [radius, y] = [
      [0.4, -1.1],
      [1.9, -0.5],
      [-0.45, 0.5],
      [0.55, 1.15],
    ][j];
    const turn = (quarter * PI) / 2;
    return [radius * (x * cos(turn) + z * sin(turn)), y, radius * (z * cos(turn) - x * sin(turn))];
  }),
);

/** `bezierMesh` takes patches of 16 control points, as the teapot is made. */
export const Bezier: Story = {
  name: 'Bézier patches',
  args: { segments: 24 },
  render: ({ segments, wireframe }) => (
    <Gallery
      wireframe={wireframe}
      objects={{
        'One patch': { geometry: bezierMesh([wave], { segments }), material: TEAL, rotation: [20, 25, 0] },
        'Four patches': { geometry: bezierMesh(vase, { segments }), material: BLUE, backMaterial: CREAM },
        'A patch for each petal': {
          geometry: bezierMesh(flower, { segments }),
          material: glaze('#c9577c'),
          backMaterial: glaze('#f4b9c4'),
          rotation: [22, 0, 0],
        },
      }}
    />
  ),
};

/** `quadricMesh` takes its normals from the gradient of each equation. */
export const Quadrics: Story = {
  args: { segments: 64 },
  render: ({ segments, wireframe }) => {
    const quadric = (options: Parameters<typeof quadricMesh>[0], material: Material): SceneObject => ({
      geometry: quadricMesh({ ...options, segments }),
      material,
      backMaterial: CREAM,
    });
    const objects = {
      Ellipsoid: quadric({ type: 'ellipsoid', radii: [1.3, 0.7, 0.9] }, CORAL),
      Paraboloid: quadric({ type: 'paraboloid', height: 1.8 }, TEAL),
      'Hyperboloid of one sheet': quadric({ type: 'hyperboloid', radii: [0.4, 0.45, 0.4] }, BLUE),
      'Hyperboloid of two sheets': quadric(
        { type: 'hyperboloid', sheets: 2, radii: [0.25, 0.25, 0.25] },
        glaze('#d9a02e'),
      ),
    };
    return <Gallery wireframe={wireframe} objects={objects} columns={2} />;
  },
};

// prettier-ignore
const OUTLINE = [[0, -1], [0.85, -1], [0.85, -0.75], [0.45, -0.6], [0.3, -0.3], [0.3, 0], [0.5, 0.3], [0.8, 0.55], [0.8, 0.9], [0, 0.9]];

function pedestal(u: number, v: number): Vec3 {
  const [radius, y] = OUTLINE[Math.round(v)];
  return [radius * sin(u), y, radius * cos(u)];
}

/** `computeNormals` averages the faces round each vertex, except across edges sharper than the crease angle. */
export const CreaseAngle: Story = {
  args: { segments: 20 },
  render: ({ segments, wireframe }) => {
    const last = OUTLINE.length - 1;
    const mesh = parametricMesh(pedestal, { u: [0, 2 * PI], v: [0, last], segments: [segments, last] });
    const at = (creaseAngle: number) => ({ geometry: computeNormals(mesh, { creaseAngle }), material: CORAL });
    const objects = {
      '0°: every edge is sharp': at(0),
      '45°: rims stay sharp': at(45),
      '180°: none is sharp': at(180),
    };
    return <Gallery wireframe={wireframe} objects={objects} />;
  },
};
