import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, LobePlot, MaterialPicker, type Scene } from 'react-lighting-widgets';
import { expect, fn } from 'storybook/test';
import { Bench, Labelled } from '../parts/Figures';
import { BRUSHED, MINNAERT } from '../parts/models';

const ball = (shininess: number): Scene => ({
  objects: [{ geometry: 'sphere', scale: 1.2, material: { diffuse: '#27508f', specular: '#ccc', shininess } }],
  lights: [{ type: 'directional', direction: [0.6, -0.8, -0.7] }],
  shading: { model: 'phong' },
});

const meta = {
  title: 'Widgets/LobePlot',
  component: LobePlot,
  args: { onChange: fn(), onChangeEnd: fn() },
  argTypes: {
    models: { control: 'inline-check', options: ['phong', 'blinn', 'microfacet', 'oren-nayar', 'lambert', 'toon'] },
    plots: { control: 'inline-check', options: ['polar', 'curves', 'solid', 'energy'] },
    scale: { control: 'inline-radio', options: ['linear', 'log'] },
    blinnShininess: { control: 'select', options: [undefined, 'matched', 10, 40, 160] },
    material: { control: 'select', options: [undefined, 'brass', 'chrome', 'pewter', 'black-rubber'] },
  },
  render: (args, { parameters }) => (
    <LightingProvider defaultScene={ball(parameters.shininess ?? 20)}>
      <Bench picture={<LobePlot {...args} />} width={468}>
        <div style={{ display: 'grid', gap: 12, maxWidth: 288 }}>
          <Labelled caption="The material under Phong’s model">
            <LightingCanvas handles={false} />
          </Labelled>
          <MaterialPicker fields={['shininess']} />
        </div>
      </Bench>
    </LightingProvider>
  ),
} satisfies Meta<typeof LobePlot>;

export default meta;
type Story = StoryObj<typeof meta>;

/** It follows the provider's material. At one exponent, Blinn's lobe is twice as wide as Phong's. */
export const Default: Story = {
  async play({ canvas, userEvent }) {
    const field = canvas.getByLabelText('Shininess value');
    await userEvent.clear(field);
    await userEvent.type(field, '30{Enter}');
    await expect(canvas.getByText('half at ±12.3°')).toBeVisible();
    await expect(canvas.getByText('half at ±24.5°')).toBeVisible();
  },
};

/** With four times the exponent, Blinn's lobe lies on Phong's. */
export const MatchedExponents: Story = {
  args: { blinnShininess: 'matched' },
  async play({ canvas }) {
    await expect(canvas.getByText('half at ±15°')).toBeVisible();
    await expect(canvas.getByText('half at ±15.1°')).toBeVisible();
  },
};

/** On a rough surface under a low light, Phong's highlight stops dead 90° from r. Blinn's goes on. */
export const GrazingCutOff: Story = {
  args: { defaultValue: 69, blinnShininess: 'matched' },
  parameters: { shininess: 1 },
  async play({ canvas, userEvent, args }) {
    canvas.getByRole('slider', { name: 'Angle of incidence' }).focus();
    await userEvent.keyboard('{ArrowUp}');
    await expect(args.onChangeEnd).toHaveBeenLastCalledWith(70);
  },
};

/** One model and one plot. */
export const CurveOnly: Story = {
  args: { models: ['phong'], plots: ['curves'], defaultValue: 0 },
  parameters: { shininess: 10 },
  async play({ canvas }) {
    await expect(canvas.getByRole('slider', { name: 'Angle of incidence' })).toHaveAttribute('aria-valuenow', '0');
    await expect(canvas.queryByText('Blinn')).toBeNull();
  },
};

const patient = { timeout: 20_000 };

/** Any four models. On a logarithmic scale, the microfacets' long tail shows beside Blinn's short one. */
export const AnyModel: Story = {
  args: { models: ['blinn', { model: 'microfacet', roughness: 0.35 }, 'oren-nayar', MINNAERT], scale: 'log' },
  parameters: { shininess: 120 },
  async play({ canvas }) {
    await expect(await canvas.findByText('half at ±9.22°', {}, patient)).toBeVisible();
  },
};

/** Drag the solid to turn it. A brushed surface's lobe is wide one way and narrow the other. */
export const Solid: Story = {
  args: { models: ['phong', BRUSHED], plots: ['solid'], scale: 'log' },
  async play({ canvas, userEvent }) {
    const handle = await canvas.findByRole('slider', { name: 'Turn the lobe' }, patient);
    handle.focus();
    await userEvent.keyboard('{ArrowLeft}');
    await expect(handle).toHaveAttribute('aria-valuenow', '-30');
  },
};

/** Phong's and Blinn's models give back more light than they receive. A metal of microfacets never does. */
export const Energy: Story = {
  args: {
    models: ['phong', 'blinn', { model: 'microfacet', diffuse: 'black', specular: 'white' }],
    material: { diffuse: [0.7, 0.7, 0.7], specular: 'white', shininess: 10 },
    plots: ['energy'],
    defaultValue: 0,
  },
  async play({ canvas }) {
    await expect(await canvas.findByText('reflects 87%', {}, patient)).toBeVisible();
  },
};
