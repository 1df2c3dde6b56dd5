import type { Meta, StoryObj } from '@storybook/react-vite';
import { ShadingModeToggle, ShapePicker, type SceneObject } from 'react-lighting-widgets';
import { expect } from 'storybook/test';
import { clayVase, horn, patchedVase, survey } from './parts/exports';
import { Bench } from './parts/Figures';
import { Gallery, vary } from './parts/Gallery';
import { gear, lighthouse, rings, shell } from './parts/modelFiles';

const meta = { title: 'Surfaces/Models', component: Gallery, args: { scenes: {} } } satisfies Meta<typeof Gallery>;

export default meta;
type Story = StoryObj<typeof meta>;

const [tower, wheel] = [lighthouse(), gear()];
const only = (object: SceneObject) => ({ objects: [object] });

/** Whatever its units, a model is centred and scaled to fit, and keeps its own materials unless the object names one. */
export const Formats: Story = {
  args: {
    columns: 2,
    scenes: {
      'OBJ with MTL': only({ geometry: { type: 'model', src: tower } }),
      'STL, in pewter': only({ geometry: { type: 'model', src: wheel }, material: 'pewter', rotation: [-40, -25, 0] }),
      'PLY with vertex colours': only({ geometry: { type: 'model', src: shell() }, rotation: [0, 0, -25] }),
      'glTF with three nodes': only({ geometry: { type: 'model', src: rings() }, rotation: [15, -20, 15] }),
    },
  },
};

/** The file's quads stay whole under flat shading, and its smoothing groups decide which edges are hard. */
export const Interpolation: Story = {
  args: {
    scenes: vary(['flat', 'gouraud', 'phong'], (interpolation) => ({
      ...only({ geometry: { type: 'model', src: tower }, scale: 2, position: [0, -1.3, 0] }),
      shading: { interpolation },
    })),
  },
};

/** CAD programs and 3D printers take z as up. */
export const UpwardAxis: Story = {
  args: { scenes: vary(['y', 'z'], (up) => only({ geometry: { type: 'model', src: wheel, up }, material: 'copper' })) },
};

/** A file is read as its exporter meant it. Whatever has to be left out is named in a warning. */
export const AsExported: Story = {
  args: {
    columns: 2,
    scenes: {
      'Tr 1, Ns 0 and Ka 1 1 1': only({ geometry: { type: 'model', src: clayVase() } }),
      'Faces wound both ways': only({ geometry: { type: 'model', src: patchedVase() } }),
      '5,400 km from the origin': only({
        geometry: { type: 'model', src: survey(), up: 'z' },
        rotation: [20, 0, 0],
        scale: 1.2,
      }),
      'glTF with a skin, a morph and no normals': only({ geometry: { type: 'model', src: horn() } }),
    },
  },
};

const bench = () => (
  <Bench scene={only({ material: 'polished-copper' })}>
    <div style={{ display: 'grid', gap: 12 }}>
      <ShapePicker />
      <ShadingModeToggle />
    </div>
  </Bench>
);

/** Choose or drop a model together with its material files and images. Nothing leaves your computer. */
export const YourOwn: Story = {
  render: bench,
  async play({ canvas, userEvent }) {
    await userEvent.upload(canvas.getByLabelText('Choose or drop a model'), tower);
    await expect(await canvas.findByRole('switch', { name: 'Own materials' }, { timeout: 20_000 })).toBeChecked();
  },
};

/** A missing material file is a warning. A damaged model is an error, and the last good one stays on show. */
export const BadFiles: Story = {
  render: bench,
  async play({ canvas, userEvent }) {
    const input = canvas.getByLabelText('Choose or drop a model');
    await userEvent.upload(input, tower[0]);
    await canvas.findByText(/"lighthouse.mtl" is left out/, {}, { timeout: 20_000 });
    await userEvent.upload(input, new File(['v 0 0 0\nv 0,5 1 0\n'], 'vase.obj'));
    await expect(await canvas.findByRole('alert')).toHaveTextContent('line 2: "0,5" has a decimal comma');
  },
};
