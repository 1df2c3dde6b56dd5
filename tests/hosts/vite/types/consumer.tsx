import { useRef, type ComponentProps } from 'react';
import { LightingCanvas, LightingProvider, MaterialPicker, SceneCode } from 'react-lighting-widgets';
import type { CodeFormat, Lighting, Scene } from 'react-lighting-widgets';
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

// Only a program that names 'html' is handed it.
const choose = (format: CodeFormat) => format;
export const listings = [
  <SceneCode onChange={(format) => choose(format)} />,
  <SceneCode formats={['glsl']} onChange={choose} />,
  <SceneCode formats={['jsx', 'html']} onChange={(format) => format === 'html'} />,
  // @ts-expect-error This one could be handed 'html'.
  <SceneCode formats={['jsx', 'html']} onChange={choose} />,
];
export const formatsOf = ({ formats }: ComponentProps<typeof SceneCode>) => formats?.map(choose);

export const width: Promise<number> = waitForLighting().then(() => readPixels(document.body).width);

export const standIn = (scene: Lighting['scene']): Lighting => ({ scene, setScene() {} });
