import { LightingProvider, PixelProbe, SceneSlider } from 'react-lighting-widgets';

export const Explained = () => (
  <LightingProvider defaultScene={{ objects: [{ geometry: 'sphere', material: 'ruby' }] }}>
    <PixelProbe />
    <SceneSlider path="lights.key.elevation" />
  </LightingProvider>
);
