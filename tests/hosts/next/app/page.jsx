// A server component: the app has no client boundary of its own around the widgets.
import { LightController, LightingCanvas, LightingProvider } from 'react-lighting-widgets';
import { MaterialPicker, ShadingModeToggle } from 'react-lighting-widgets';
import { parseScene, serializeScene, shadePoint } from 'react-lighting-widgets/core';

export default function Page() {
  const link = serializeScene({ objects: [{ geometry: 'teapot', material: 'brass' }] }, { format: 'link' });
  const { diffuse } = shadePoint({
    position: [0, 0, 0],
    normal: [0, 1, 0],
    eye: [0, 1, 1],
    material: { diffuse: [0.5, 0.5, 0.5] },
    lights: [{ type: 'point', position: [3, 4, 0] }],
  });
  return (
    <LightingProvider defaultScene={parseScene(link)}>
      <LightingCanvas style={{ maxWidth: 560 }} />
      <ShadingModeToggle />
      <MaterialPicker />
      <LightController />
      <p id="diffuse">{diffuse[0].toFixed(3)}</p>
    </LightingProvider>
  );
}
