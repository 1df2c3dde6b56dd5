import type { ReactElement } from 'react';
import { LightingCanvas, LightingProvider, MipmapPyramid, TextureControls, type Scene } from '../../index';
import { Bench, Gallery } from '../parts/layout';
import { Equation, Figure, Heading } from '../parts/prose';
import { china, recedingFloor } from '../parts/sets';

export const Coordinates = (): ReactElement => (
  <Bench
    width={400}
    scene={{
      objects: [{ geometry: 'cube', rotation: [10, 30, 0], scale: 1.2, material: { ...china, map: 'uv-grid' } }],
    }}
  >
    <TextureControls fields={['map', 'mode', 'repeat', 'wrap']} />
  </Bench>
);

// Four texels by four: a diagonal of amber on blue.
const data = Array.from({ length: 16 }, (_, i) =>
  [0, 5, 6, 10, 15, 12].includes(i) ? [245, 180, 60, 255] : [30, 80, 160, 255],
).flat();

const closeUp = (magFilter: 'nearest' | 'linear'): Scene => ({
  objects: [
    {
      geometry: 'plane',
      rotation: [90, 0, 0],
      scale: 1.4,
      material: { diffuse: 'white', map: { source: { width: 4, height: 4, data }, magFilter, wrap: 'clamp' } },
    },
  ],
  lights: [],
  ambient: 'white',
  camera: { position: [0, 0, 5.2], target: [0, 0, 0] },
});

export const Magnification = (): ReactElement => (
  <div className="lw-lesson-narrow">
    <Gallery width={254} scenes={{ Nearest: closeUp('nearest'), Linear: closeUp('linear') }} />
  </div>
);

export const Minification = (): ReactElement => (
  <Gallery
    width={240}
    pixelRatio={1}
    scenes={{
      'No mipmaps': recedingFloor({ minFilter: 'nearest' }),
      Trilinear: recedingFloor({}),
      Anisotropic: recedingFloor({ anisotropy: 16 }),
    }}
  />
);

export const Levels = (): ReactElement => (
  <LightingProvider defaultScene={recedingFloor({ source: 'bricks' })}>
    <Bench width={400} picture={<LightingCanvas shading={{ view: 'mipmap' }} />}>
      <MipmapPyramid tint />
    </Bench>
  </LightingProvider>
);

export const Text = (): ReactElement => (
  <>
    <p>
      A <strong>texture</strong> lets the material change from point to point, with no more triangles. Each vertex
      carries <strong>texture coordinates</strong> (s, t), which name a place in an image, from (0, 0) at the bottom
      left to (1, 1) at the top right. They are interpolated across each face, and each pixel looks up its own{' '}
      <strong>texel</strong>. Beyond 0 and 1, the image can repeat, mirror, or hold the colour of its edge.
    </p>
    <p>
      Usually the texel <strong>modulates</strong> the lit colour, and the highlight goes on top, so that even dark
      paint can shine. A <strong>decal</strong> covers the lit colour instead.
    </p>
    <Equation is="colour = texel · (ambient + diffuse) + specular" />
    <Figure caption="Each face of the cube takes one copy of the image.">
      <Coordinates />
    </Figure>

    <Heading>Filtering</Heading>
    <p>
      Texels and pixels rarely line up. Close to, one texel covers many pixels. The <strong>nearest</strong> filter
      takes the closest texel, and shows blocks. The <strong>linear</strong> filter blends the four closest, and shows a
      blur.
    </p>
    <Figure caption="An image of four texels by four.">
      <Magnification />
    </Figure>
    <p>
      Far away, one pixel covers many texels. It ought to show their average, but a single sample picks one almost at
      random. The result is <strong>aliasing</strong>: false patterns, which crawl when anything moves.
    </p>
    <Figure caption="A floor that runs to the horizon.">
      <Minification />
    </Figure>

    <Heading>Mipmaps</Heading>
    <p>
      A <strong>mipmap</strong> holds those averages ready. Each level is half as wide and half as high as the one
      before, down to a single texel, and together they add only a third to the memory. A pixel reads the level whose
      texels are about its own size. <strong>Trilinear</strong> filtering blends the two closest levels, to hide the
      change from one to the next.
    </p>
    <Figure caption="The floor is coloured by the level that each pixel reads.">
      <Levels />
    </Figure>
    <p>
      At a slant, a pixel covers a long, thin strip of the image. The level must suit the strip's length, which blurs
      its width. <strong>Anisotropic</strong> filtering takes several samples along the strip, from a sharper level.
    </p>

    <Heading>Try it</Heading>
    <p>
      Orbit each of the three floors a little, and watch the distance. Then set the cube's repeat to 3, and predict each
      wrap mode before you choose it.
    </p>
  </>
);
