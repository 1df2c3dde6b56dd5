import { useRef } from 'react';
import { LightingCanvas, LightingProvider, MaterialPicker, type Scene } from 'react-lighting-widgets';
import { parseScene, serializeScene } from 'react-lighting-widgets/core';
import { readPixels, waitForLighting } from 'react-lighting-widgets/testing';

// check-types.js writes this file.
export * from './entries.js';

// Each entry point has its own copy of the scene types, and they must agree.
const scene: Scene = parseScene('{}');

export function Figure() {
  const ref = useRef<HTMLDivElement>(null);
  return (
    <LightingProvider scene={scene} onSceneChange={(next) => serializeScene(next)}>
      <LightingCanvas ref={ref} id="figure" onError={(error) => error.message} />
      <MaterialPicker defaultValue="gold" />
      {/* @ts-expect-error Types that had decayed to `any` would let this through. */}
      <LightingCanvas shading={{ interpolation: 'smooth' }} />
    </LightingProvider>
  );
}

export const width: Promise<number> = waitForLighting().then(() => readPixels(document.body).width);
