import { LightingCanvas, LightingProvider, SceneSlider } from 'react-lighting-widgets';

export const Circling = () => (
  <LightingProvider>
    <LightingCanvas />
    <SceneSlider path="lights.key.azimuth" play />
  </LightingProvider>
);
