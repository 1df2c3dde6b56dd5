import { LightingCanvas, LightingProvider, ShadingModeToggle } from 'react-lighting-widgets';
import 'react-lighting-widgets/styles.css';

export function Figure() {
  return (
    <LightingProvider defaultScene={{ objects: [{ geometry: 'teapot', material: 'brass' }] }}>
      <LightingCanvas data-testid="teapot" handles={false} orbit={false} style={{ width: 320 }} />
      <ShadingModeToggle />
    </LightingProvider>
  );
}
