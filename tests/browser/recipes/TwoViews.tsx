import { LightingCanvas, LightingProvider } from 'react-lighting-widgets';

export const TwoViews = () => (
  <LightingProvider defaultScene={{ objects: [{ geometry: { type: 'sphere', segments: 12 } }] }}>
    <LightingCanvas shading={{ interpolation: 'flat' }} />
    <LightingCanvas shading={{ interpolation: 'gouraud' }} />
  </LightingProvider>
);
