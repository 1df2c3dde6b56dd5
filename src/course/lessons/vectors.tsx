import type { ReactElement } from 'react';
import { parametricMesh, quadricMesh } from '../../core';
import type { Mesh } from '../../index';
import { CrossProduct } from '../parts/CrossProduct';
import { DiagramAndBall } from '../parts/DiagramAndBall';
import { Exercise } from '../parts/Exercise';
import { Gallery } from '../parts/layout';
import { M } from '../parts/M';
import { OneTriangle } from '../parts/OneTriangle';
import { Equation, Figure, Heading } from '../parts/prose';
import { clay, glaze } from '../parts/scenes';

export const DotProduct = (): ReactElement => <DiagramAndBall model="lambert" vectors={['n', 'l']} />;

export const Cross = (): ReactElement => <CrossProduct />;

const triangle: Mesh = { type: 'mesh', positions: [-1.3, -0.5, 0.8, 1.3, -0.6, 0.8, 0, 0.3, -1.4] };
const coarse = { type: 'sphere', segments: 8 } as const;

export const TrianglesAndMeshes = (): ReactElement => (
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
);

const ellipsoid = quadricMesh({ type: 'ellipsoid', radii: [1.6, 0.7, 1], segments: 20 });
const saddle = parametricMesh((s, t) => [s, (s * s - t * t) / 2, -t], { u: [-1, 1], v: [-1, 1], segments: 10 });
const overlays = { vertexNormals: true };

export const CurvedSurfaces = (): ReactElement => (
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
);

export const Pipeline = (): ReactElement => <OneTriangle />;

export const Text = (): ReactElement => (
  <>
    <p>
      Lighting is a matter of directions. The most important is the <strong>normal</strong> <M>n</M>, which stands
      square to the surface. The next is <M>l</M>, which points from the surface to the light. Both are{' '}
      <strong>unit vectors</strong>: divided by their own length, so that only the direction is left.
    </p>
    <p>
      The <strong>dot product</strong> multiplies two vectors part by part and adds up the results. For unit vectors it
      is the cosine of the angle between them: 1 when they agree, 0 at a right angle, and negative beyond that.
    </p>
    <Equation is="n·l = n_x l_x + n_y l_y + n_z l_z = cos θ" />
    <Figure caption="Drag the light or the normal.">
      <DotProduct />
    </Figure>

    <Heading>Triangles and meshes</Heading>
    <p>
      The <strong>cross product</strong> of two vectors is square to both, and as long as the area of the parallelogram
      between them. That leaves two directions, and the <strong>right-hand rule</strong> picks one: curl the fingers of
      your right hand from the first vector to the second, the short way round, and your thumb points along the product.
    </p>
    <Equation is="p × q = (p_y q_z − p_z q_y, p_z q_x − p_x q_z, p_x q_y − p_y q_x)" />
    <Figure caption="Drag either tip. As one vector passes the other, the product shrinks to nothing and turns over.">
      <Cross />
    </Figure>
    <p>Two edges of a triangle with corners a, b and c therefore give its normal:</p>
    <Equation is="n = normalise((b − a) × (c − a))" />
    <p>
      Swap two corners and the normal turns round, so the order matters. The front is the side from which the corners
      run counter-clockwise.
    </p>
    <p>
      A mesh often stands in for something smooth. Each vertex then gets a normal of its own: the normalised sum of the
      normals of the faces that meet there. Across an edge that should stay sharp, the faces are not summed.
    </p>
    <Figure caption="The two balls are the same mesh. Only their normals differ.">
      <TrianglesAndMeshes />
    </Figure>

    <Heading>Surfaces with a formula</Heading>
    <p>
      A formula gives the exact normal. An <strong>implicit</strong> surface is the set of points where f(x, y, z) = 0.
      Along the surface f does not change, so the direction in which it changes fastest, the gradient ∇f, is the normal.
      For the sphere <M>x² + y² + z² − 1 = 0</M> the gradient is <M>(2x, 2y, 2z)</M>, straight out from the centre.
    </p>
    <p>
      A <strong>parametric</strong> surface gives a point p(s, t) for each pair of parameters. The derivatives ∂p/∂s and
      ∂p/∂t both lie along the surface, and their cross product is the normal.
    </p>
    <Figure caption="Normals from a gradient, and from two derivatives.">
      <CurvedSurfaces />
    </Figure>
    <p>
      The ellipsoid shows that normals do not stretch with an object: widen a ball, and its normals turn towards the
      poles. They are transformed by the inverse transpose of the object's matrix.
    </p>

    <Heading>From a triangle to its pixels</Heading>
    <p>
      A GPU draws a triangle in three steps. You write the first and the last, as small programs called{' '}
      <strong>shaders</strong>.
    </p>
    <ol>
      <li>
        The <strong>vertex shader</strong> runs once for each corner. It multiplies the position by the model, view and
        projection matrices to place it in the picture, and hands on whatever the lighting will need, such as the
        normal.
      </li>
      <li>
        The <strong>rasteriser</strong> finds the pixels whose centres lie inside the triangle, and makes a{' '}
        <strong>fragment</strong> for each. It blends the three corners' values with weights that add up to 1: the
        nearer the corner, the larger its weight.
      </li>
      <li>
        The <strong>fragment shader</strong> runs once for each fragment, and turns the blended values into a colour.
        Here that is the clay's colour times <M>n·l</M>.
      </li>
    </ol>
    <Figure caption="A picture of 14 × 14 pixels. Move the ring to follow another fragment.">
      <Pipeline />
    </Figure>
    <p>A blend of unit vectors is shorter than 1, so the fragment shader has to normalise it again.</p>

    <Heading>Try it</Heading>
    <p>
      Find both places for the light where <M>n·l</M> is 0.5. Is either one halfway down to the surface? Then orbit
      under the triangle, and see which side has no normal.
    </p>

    <Heading>Write it</Heading>
    <p>
      Your first shader is a vertex shader, in the language GLSL. The lighting is written for you, and the next lessons
      explain it. Your part is to hand it the right normal, on an object that has been stretched and turned.
    </p>
    <Figure caption="Click a picture, and each line shows its value at that pixel.">
      <Exercise task="normals" />
    </Figure>
  </>
);
