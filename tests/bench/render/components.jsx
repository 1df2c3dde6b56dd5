// Each mounts some canvases, and returns a function that renders new lights and resolves when the GPU has drawn them all.
import { Canvas, useFrame } from '@react-three/fiber';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { LightingCanvas } from 'react-lighting-widgets';
import 'react-lighting-widgets/styles.css';
import { AMBIENT, CAMERA, DIFFUSE, finish, sceneOf, SEGMENTS, SHININESS, SPECULAR } from './subject.js';

export function createPage() {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'display: flex; flex-wrap: wrap';
  const root = createRoot(host);
  return { host, render: (element) => flushSync(() => root.render(element)) };
}

const times = (count, make) => Array.from({ length: count }, (_, key) => make(key));

/** Resolves at the first change of state that leaves no canvas loading. */
export const untilDrawn = (host) =>
  new Promise((resolve, reject) => {
    const observer = new MutationObserver(() => {
      const failed = host.querySelector('[data-state=error]');
      if (!failed && host.querySelector('[data-state=loading]')) return;
      observer.disconnect();
      if (failed) reject(new Error(failed.textContent));
      else resolve();
    });
    observer.observe(host, { subtree: true, attributeFilter: ['data-state'] });
  });

/** Like `ours`, for any scene. */
export function canvases(count, size) {
  const { host, render } = createPage();
  return async (scene) => {
    render(times(count, (key) => <LightingCanvas key={key} scene={scene} handles={false} style={size} />));
    await untilDrawn(host);
    // The copy may still be queued. Reading a pixel of the last one waits for them all.
    host.lastChild.querySelector('canvas').getContext('2d').getImageData(0, 0, 1, 1);
  };
}

export function ours(count, size) {
  const show = canvases(count, size);
  return (lights) => show(sceneOf(lights));
}

/** A positive priority takes the drawing over, which lets the benchmark see when a frame is done. */
function Draw({ lights, onDrawn }) {
  useFrame(({ gl, scene, camera }) => {
    gl.render(scene, camera);
    finish(gl.getContext());
    onDrawn(lights);
  }, 1);
  return null;
}

export function fiber(count, size) {
  const { render } = createPage();
  return (lights) =>
    new Promise((resolve) => {
      const drawn = new Set();
      const canvas = (key) => (
        <Canvas key={key} frameloop="demand" dpr={1} flat linear camera={CAMERA} style={size}>
          <color attach="background" args={[0, 0, 0]} />
          <ambientLight intensity={Math.PI * AMBIENT} />
          {lights.map(({ position, color, intensity }, i) => (
            <pointLight key={i} position={position} color={color} intensity={Math.PI * intensity} decay={0} />
          ))}
          <mesh>
            <sphereGeometry args={[1, SEGMENTS, SEGMENTS / 2]} />
            <meshPhongMaterial color={DIFFUSE} specular={SPECULAR} shininess={SHININESS} />
          </mesh>
          <Draw lights={lights} onDrawn={(shown) => shown === lights && drawn.add(key).size === count && resolve()} />
        </Canvas>
      );
      render(times(count, canvas));
    });
}
