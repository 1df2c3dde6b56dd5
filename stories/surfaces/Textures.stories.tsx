import type { Meta, StoryObj } from '@storybook/react-vite';
import { useEffect, useState } from 'react';
import { LightingCanvas, type Material, type Scene, type SceneObject } from 'react-lighting-widgets';
import { expect, waitFor } from 'storybook/test';
import { Gallery, vary } from '../parts/Gallery';
import { china, recedingFloor, surfaceOf } from '../parts/scenes';

const meta = { title: 'Surfaces/Textures', component: Gallery, args: { scenes: {} } } satisfies Meta<typeof Gallery>;

export default meta;
type Story = StoryObj<typeof meta>;

const one = (object: SceneObject, rest?: Scene): Scene => ({ objects: [object], ...rest });
const card = (material: Material): Scene =>
  one({ geometry: 'plane', rotation: [72, 0, 0], scale: 1.3, material: { ...china, specular: 'black', ...material } });

/** Six patterns made in code. Marble and wood are volumes, so their grain runs through the shape. */
export const Patterns: Story = {
  args: {
    scenes: {
      checker: one({
        geometry: 'torus',
        rotation: [30, 0, 0],
        material: { ...china, map: { source: 'checker', repeat: [2, 1] } },
      }),
      'uv-grid': one({
        geometry: 'cylinder',
        scale: 1.15,
        material: { ...china, map: { source: 'uv-grid', repeat: [2, 1] } },
      }),
      bricks: one({ geometry: 'cube', rotation: [0, 50, 0], scale: 1.15, material: surfaceOf('bricks') }),
      tiles: one({ geometry: 'sphere', scale: 1.3, material: surfaceOf('tiles', [4, 2]) }),
      marble: one({
        scale: 1.15,
        material: { ...china, diffuse: [0.8, 0.8, 0.8], map: { source: 'marble', repeat: 1.5 } },
      }),
      wood: one({ scale: 1.15, material: { ...china, map: 'wood' } }),
    },
  },
};

const tiles = surfaceOf('tiles', [4, 2]);
const ball = (material: Material): Scene => one({ geometry: 'sphere', scale: 1.35, material });

/** Each map in turn. The outline stays round, since only the normals change. */
export const NormalAndSpecularMaps: Story = {
  args: {
    scenes: {
      map: ball({ ...tiles, normalMap: undefined, specularMap: undefined }),
      '+ normalMap': ball({ ...tiles, specularMap: undefined }),
      '+ specularMap': ball(tiles),
      'normalMap alone': ball({ ...china, diffuse: '#999', normalMap: tiles.normalMap }),
      'strength 2.5': ball({
        ...china,
        diffuse: '#999',
        normalMap: { source: 'tiles', repeat: [4, 2], strength: 2.5 },
      }),
      greenDown: ball({ ...china, diffuse: '#999', normalMap: { source: 'tiles', repeat: [4, 2], greenDown: true } }),
    },
  },
};

const MIN_FILTERS = [
  'nearest',
  'nearest-mipmap-nearest',
  'nearest-mipmap-linear',
  'linear',
  'linear-mipmap-nearest',
  'linear-mipmap-linear',
] as const;

/** Without mipmaps the distance breaks up into moiré. */
export const Minification: Story = { args: { scenes: vary(MIN_FILTERS, (minFilter) => recedingFloor({ minFilter })) } };

/** More samples along the slant keep the distance sharp. */
export const Anisotropy: Story = { args: { scenes: vary([1, 4, 16], (anisotropy) => recedingFloor({ anisotropy })) } };

// prettier-ignore
const nineTexels = {
  width: 3,
  height: 3,
  data: [
    230, 70, 60, 255, 250, 200, 70, 255, 250, 250, 245, 255,
    250, 200, 70, 255, 250, 250, 245, 255, 70, 170, 200, 255,
    250, 250, 245, 255, 70, 170, 200, 255, 40, 70, 160, 255,
  ],
};

/** Nine raw pixels, enlarged. */
export const Magnification: Story = {
  args: {
    scenes: vary(['nearest', 'linear'], (magFilter) => card({ map: { source: nineTexels, magFilter, wrap: 'clamp' } })),
  },
};

/** `repeat: 3` and `offset: [-1, -1]` put the image in the middle ninth. */
export const Wrap: Story = {
  args: {
    scenes: vary(['repeat', 'mirror', 'clamp'], (wrap) =>
      card({ map: { source: nineTexels, magFilter: 'nearest', wrap, repeat: 3, offset: [-1, -1] } }),
    ),
  },
};

const star = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><circle cx="128" cy="128" r="110" fill="#fff"/>' +
    '<path d="M128 34 183 204 39 99H217L73 204Z" fill="#d83a34"/></svg>',
)}`;

/** An image from a URL. Modulating lights it; a decal lies over the lit surface, unlit. */
export const Modes: Story = {
  args: {
    scenes: vary(['modulate', 'decal'], (mode) =>
      ball({
        ...china,
        diffuse: '#6fa8dc',
        map: { source: star, mode, wrap: 'clamp', repeat: [4, 2], offset: [-1.5, -0.68] },
      }),
    ),
  },
};

const ramp = (...colors: number[][]) => ({
  source: { width: colors.length, height: 1, data: colors.flatMap((c) => [...c, 255]) },
});
const toon = (material: Material): Scene =>
  one(
    { scale: 1.15, material: { diffuse: 'white', ambient: '#446', shininess: 200, ...material } },
    { shading: { model: 'toon' }, lights: [{ type: 'directional', direction: [0.6, -0.7, -1] }] },
  );

/** A one-row image gives the toon model its bands. */
export const ToonRamp: Story = {
  args: {
    scenes: {
      'four even bands': toon({ diffuse: '#e8935a' }),
      'dusk ramp': toon({ ramp: ramp([50, 20, 80], [130, 40, 90], [210, 80, 70], [235, 150, 70], [235, 200, 110]) }),
      'two tones': toon({ ramp: ramp([20, 90, 110], [20, 90, 110], [80, 190, 190]) }),
    },
  },
};

/** A leaf on a clear ground. Its edge fades out, and its clear texels are pale. */
const leaf = {
  width: 128,
  height: 128,
  data: Uint8Array.from({ length: 4 * 128 * 128 }, (_, i) => {
    const [x, y] = [((i >> 2) % 128) / 64 - 1, (i >> 9) / 64 - 1];
    const inside = 0.62 * Math.cos(1.65 * y) * (1 + 0.3 * y) - Math.abs(x);
    const vein = Math.abs(x) < 0.02 || Math.sin(22 * (y + 0.8 * Math.abs(x))) > 0.93;
    const color = inside < -0.2 ? [226, 232, 214] : vein ? [170, 214, 120] : [64 + 70 * Math.abs(x), 150, 62];
    return [...color, 255 * Math.min(Math.max(0.5 + 2.5 * inside, 0), 1)][i % 4];
  }),
};

const sunlit = (...objects: SceneObject[]): Scene => ({
  objects: [
    { geometry: 'plane', scale: 60, position: [0, -1.1, 0], material: { diffuse: '#d9d2c3', specular: 'black' } },
    ...objects,
  ],
  lights: [{ type: 'directional', direction: [0.75, -0.9, -1], intensity: 1 }],
  camera: { position: [0.6, 3.2, 4.2], target: [0.6, -0.3, -0.3] },
  shading: { shadows: true },
});

/** What the alpha of a `map` does. Holes let the light through too. */
export const AlphaModes: Story = {
  args: {
    scenes: vary(['opaque', 'mask', 'blend'], (alphaMode) =>
      sunlit({ geometry: 'plane', rotation: [65, 0, 0], material: { ...china, map: { source: leaf }, alphaMode } }),
    ),
  },
};

const hoop = (doubleSided: boolean): Scene =>
  sunlit({
    geometry: 'sphere',
    rotation: [0, 20, 0],
    material: { ...china, map: { source: leaf, repeat: [5, 1] }, alphaMode: 'mask', doubleSided },
  });

/** With `doubleSided: false` the far leaves, which are seen from behind, are not drawn. A light sees what an eye would. */
export const OneSided: Story = { args: { columns: 2, scenes: { 'two sides': hoop(true), 'one side': hoop(false) } } };

const lantern: Material = { diffuse: '#3a4150', specular: [0.3, 0.3, 0.3], emission: '#c9661a' };

/** An `emissionMap` says where a surface glows. */
export const EmissionMap: Story = {
  args: {
    columns: 2,
    scenes: {
      emission: ball(lantern),
      '+ emissionMap': ball({ ...lantern, emissionMap: { source: 'checker', repeat: [2, 1] } }),
    },
  },
};

const twice = { source: nineTexels, magFilter: 'nearest', repeat: 2 } as const;

/** `rotation` turns the coordinates, and `wrapT` wraps t in a way of its own. */
export const RotationAndWrapT: Story = {
  args: {
    scenes: {
      'repeat 2': card({ map: twice }),
      '+ rotation 30': card({ map: { ...twice, rotation: 30 } }),
      "+ wrapT 'clamp'": card({ map: { ...twice, rotation: 30, wrapT: 'clamp' } }),
    },
  },
};

function Sketch() {
  const [source] = useState(() => new OffscreenCanvas(8, 8));
  const [stripes, setStripes] = useState(2);
  const [version, setVersion] = useState(0);
  useEffect(() => {
    const context = source.getContext('2d')!;
    for (let y = 0; y < 8; y++)
      Object.assign(context, { fillStyle: y < stripes ? '#e2603f' : '#f2efe6' }).fillRect(0, y, 8, 1);
    setVersion(stripes);
  }, [source, stripes]);
  return (
    <div style={{ maxWidth: 400 }}>
      <LightingCanvas scene={ball({ ...china, map: { source, version, magFilter: 'nearest' } })} />
      <p>
        <button type="button" className="lw-lesson-button" onClick={() => setStripes((stripes % 8) + 1)}>
          Paint another row
        </button>
      </p>
    </div>
  );
}

/** A canvas as a texture. A new `version` says that it was drawn on. */
export const FromACanvas: Story = {
  render: () => <Sketch />,
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByRole('button', { name: 'Paint another row' })),
};

/** A failed image names itself and the cause. */
export const BrokenImage: Story = {
  args: { width: 400, scenes: { 'not an image': ball({ map: 'data:text/plain,hello' }) } },
  parameters: { snapshot: false },
  play: ({ canvas }) =>
    waitFor(() => expect(canvas.getByRole('alert')).toHaveTextContent('not an image'), { timeout: 20_000 }),
};
