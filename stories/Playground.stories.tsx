import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  LightController,
  LightingCanvas,
  LightingProvider,
  MaterialPicker,
  ShadingModeToggle,
} from 'react-lighting-widgets';
import { Bench } from './parts/Figures';

const meta = {
  title: 'Playground',
  tags: ['!autodocs'],
  component: LightingProvider,
  args: { defaultScene: {} },
  render: (args) => (
    <LightingProvider {...args}>
      <Bench
        width={560}
        picture={
          <>
            <LightingCanvas />
            <ShadingModeToggle terms />
          </>
        }
      >
        <MaterialPicker />
        <LightController />
      </Bench>
    </LightingProvider>
  ),
} satisfies Meta<typeof LightingProvider>;

export default meta;

/** The four widgets in one provider. */
export const Playground: StoryObj<typeof meta> = {};
