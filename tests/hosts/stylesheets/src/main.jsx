import '@fontsource-variable/inter/index.css';
import { createRoot } from 'react-dom/client';
import * as library from 'react-lighting-widgets';
import 'react-lighting-widgets/styles.css';

const { LightingProvider, ...others } = library;
const { LightController, LightingCanvas, MaterialPicker, SceneButton, SceneSlider, ShadingModeToggle } = library;
const widgets = Object.entries(others).filter(([name]) => /^[A-Z][a-z]/.test(name));

const scene = {
  objects: [{ geometry: 'sphere', material: { map: 'checker', diffuse: '#c84' } }],
  lights: [{ id: 'lamp', type: 'spot', position: [-1.234, 2, 3], direction: [0.425, -0.588, -0.695] }],
};
const props = {
  SceneSlider: { path: 'camera.fov' },
  SceneButton: { edits: { 'shading.model': 'blinn' }, children: 'a phrase that is pressed' },
  ShadingModeToggle: { terms: true, shadows: true },
  PixelProbe: { defaultValue: { x: 0.45, y: 0.45 } },
};

function Cell({ name, children }) {
  const width = `min(100%, ${name === 'LightingStudio' ? 808 : 400}px)`;
  const style = { all: 'unset', display: 'block', width };
  return (
    <section data-name={name} style={style}>
      {children}
    </section>
  );
}

createRoot(document.getElementById('root')).render(
  <LightingProvider defaultScene={scene}>
    {widgets.map(([name, Widget]) => (
      <Cell key={name} name={name}>
        <Widget {...props[name]} />
      </Cell>
    ))}
    <Cell name="inline">
      Move it <LightController light="lamp" fields={['position']} />, dim it{' '}
      <LightController light="lamp" fields={['intensity']} /> or choose <MaterialPicker fields={['presets']} /> and{' '}
      <MaterialPicker fields={['diffuse']} />. Zoom <SceneSlider path="camera.fov" inline play duration={1e9} /> or go{' '}
      <SceneButton edits={{ 'shading.model': 'toon' }}>toon</SceneButton>.
    </Cell>
    <Cell name="error">
      <LightingCanvas scene={{ objects: [{ geometry: 'nothing' }] }} onError={() => {}} />
    </Cell>
    <Cell name="classes">
      <ShadingModeToggle className="mine" />
      <MaterialPicker className="mine" fields={['shininess']} />
    </Cell>
    <Cell name="children">
      <LightingCanvas>
        <b>Mine</b>
      </LightingCanvas>
    </Cell>
  </LightingProvider>,
);
