import type { Meta, StoryObj } from '@storybook/react-vite';
import { LightingCanvas, LightingProvider, ModelEditor, type Material, type Scene } from 'react-lighting-widgets';
import { expect, fireEvent, fn, waitFor } from 'storybook/test';
import { BRUSHED_BRDF, velvet } from '../parts/editorModels';

const sceneOf = (material: Material): Scene => ({ objects: [{ material }] });
const cloth = sceneOf({ diffuse: [0.42, 0.05, 0.16], model: velvet });
const PATIENCE = { timeout: 20_000 };

const meta = {
  title: 'Widgets/ModelEditor',
  component: ModelEditor,
  args: { onChange: fn(), onChangeEnd: fn() },
  render: (args, { parameters }) => (
    <LightingProvider defaultScene={parameters.scene}>
      <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'start', gap: 16 }}>
        <LightingCanvas style={{ width: 400, maxWidth: '100%' }} />
        <ModelEditor {...args} style={{ flex: '1 1 440px', minWidth: 0, maxWidth: 640 }} />
      </div>
    </LightingProvider>
  ),
} satisfies Meta<typeof ModelEditor>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Edit the code, and the picture follows when typing pauses. Moving a parameter compiles nothing. */
export const Default: Story = { parameters: { scene: cloth } };

/** A built-in model shows the library's own source, and becomes a model of your own at the first edit. */
export const BuiltIn: Story = {
  name: 'From a built-in model',
  parameters: { scene: sceneOf({ diffuse: [0.1, 0.3, 0.6], model: 'phong' }) },
};

/** An error is marked on its line, and the last good picture stays up. */
export const Mistake: Story = {
  parameters: { scene: cloth },
  async play({ canvas, args }) {
    const value = velvet.glsl.replace('1.0 - clamp', '1 - clamp');
    await fireEvent.change(canvas.getByRole('textbox', { name: 'GLSL code' }), { target: { value } });
    await waitFor(() => expect(canvas.getByRole('button', { name: 'Line 4' })).toBeVisible(), PATIENCE);
    await expect(args.onChange).not.toHaveBeenCalled();
  },
};

/** Open or drop an analytic file of Disney's BRDF Explorer. */
export const BrdfFile: Story = {
  name: 'A .brdf file',
  parameters: { scene: sceneOf({ diffuse: [0.4, 0.32, 0.2] }) },
  async play({ canvas, userEvent, args }) {
    await userEvent.upload(canvas.getByLabelText('Open .brdf'), new File([BRUSHED_BRDF], 'brushed.brdf'));
    await waitFor(() => expect(args.onChange).toHaveBeenCalled(), PATIENCE);
    await userEvent.click(canvas.getByRole('button', { name: 'Edit parameters' }));
    await expect(canvas.getByRole('slider', { name: 'along' })).toBeVisible();
  },
};
