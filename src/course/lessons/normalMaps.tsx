import type { ReactElement } from 'react';
import { PixelProbe, ShadingCompare, ShadingModeToggle, TextureControls, type Material, type Scene } from '../../index';
import { Bench, Gallery } from '../parts/layout';
import { M } from '../parts/M';
import { Figure, Heading } from '../parts/prose';
import { china, surfaceOf } from '../parts/sets';

const wall = (material: Material): Scene => ({
  objects: [{ id: 'wall', geometry: 'plane', rotation: [90, 0, 0], scale: [1.9, 1, 1.4], material }],
  lights: [{ id: 'lamp', type: 'point', position: [-0.7, 0.6, 1.1] }],
  camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
});

const plaster: Material = { diffuse: [0.75, 0.72, 0.68], specular: 'black' };
const bumpy = wall({ ...plaster, normalMap: 'bricks' });

export const Normals = (): ReactElement => (
  <Gallery
    width={240}
    scenes={{
      'Two triangles': wall(plaster),
      'Their new normals': { ...bumpy, shading: { view: 'normals' } },
      'Lit with those': bumpy,
    }}
  />
);

export const Relief = (): ReactElement => (
  <Bench width={400} scene={wall({ ...china, specular: 'black', map: 'bricks', normalMap: 'bricks' })}>
    <TextureControls fields={['strength', 'greenDown']} />
    <ShadingModeToggle models={false} />
  </Bench>
);

const tiled: Material = { ...china, diffuse: [0.25, 0.25, 0.25], shininess: 6, map: 'tiles' };

export const Gloss = (): ReactElement => (
  <div className="lw-lesson-column lw-lesson-narrow">
    <ShadingCompare
      defaultScene={{ ...wall(tiled), lights: [{ type: 'point', position: [0, 0.3, 1.6] }] }}
      left={{ material: tiled, label: 'Glossy all over' }}
      right={{ material: { ...tiled, specularMap: 'tiles' }, label: 'Specular map' }}
      handles={false}
    />
  </div>
);

export const Probe = (): ReactElement => (
  <div className="lw-lesson-column lw-lesson-narrow">
    <PixelProbe
      defaultScene={{ ...wall(surfaceOf('tiles')), camera: { position: [2.2, -1.6, 3.9], target: [0, 0, 0] } }}
    />
  </div>
);

export const Text = (): ReactElement => (
  <>
    <p>
      The equation never sees a surface's shape, only its normal. Change the normal from pixel to pixel, and a flat wall
      is lit as if it were carved.
    </p>
    <p>
      A <strong>normal map</strong> stores a direction in each texel. Red, green and blue, stretched from 0…1 to −1…1,
      measure it along the surface's own axes: the way s grows, the way t grows, and the true normal. Because these axes
      turn with the surface, one map fits any object. An untilted normal is <M>(0, 0, 1)</M>, stored as{' '}
      <M>(0.5, 0.5, 1)</M>, which is why such maps are mostly lilac.
    </p>
    <Figure caption="The geometry is the same in all three.">
      <Normals />
    </Figure>
    <p>
      Unlike shading painted into a texture, this relief answers to the light. It is still a trick: the outline stays
      straight, and no brick hides or shadows another. It also needs the equation at each pixel, so flat and Gouraud
      shading ignore it.
    </p>
    <Figure caption="Drag the lamp across the wall.">
      <Relief />
    </Figure>

    <Heading>Specular maps</Heading>
    <p>
      Few things are equally glossy all over. A <strong>specular map</strong> multiplies the specular term alone: white
      keeps the highlight, and black removes it. Glazed tiles can then shine while the grout between them stays dull.
    </p>
    <Figure caption="Compare the grout on each side, or look at the difference.">
      <Gloss />
    </Figure>
    <p>
      With all three maps, each pixel has its own colour, normal and gloss, and still goes through the same equation.
    </p>
    <Figure caption="Click a point to see its vectors and its arithmetic.">
      <Probe />
    </Figure>

    <Heading>Try it</Heading>
    <p>
      Put the lamp above the bricks, and switch the map's green channel round. Do the joints still look sunken? Then
      probe the middle of a tile, its edge and the grout, and watch <M>n</M>.
    </p>
  </>
);
