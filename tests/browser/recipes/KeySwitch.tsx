import { useLighting } from 'react-lighting-widgets';

export function KeySwitch() {
  const { scene, edit } = useLighting();
  const on = scene.lights[0].enabled;
  return <button onClick={() => edit({ 'lights.0.enabled': !on })}>{on ? 'Light off' : 'Light on'}</button>;
}
