import { useState } from 'react';
import { LightingCanvas } from 'react-lighting-widgets';
import { parseScene, serializeScene } from 'react-lighting-widgets/core';

export function Remembered() {
  const [first] = useState(() => parseScene(localStorage.getItem('lamp') ?? {}));
  return (
    <LightingCanvas
      defaultScene={first}
      onSceneChangeEnd={(scene) => localStorage.setItem('lamp', serializeScene(scene))}
    />
  );
}
