import { round } from '../../math/scalar';
import { DEFAULT_PRESET } from '../../scene/defaults';
import type { CompleteLight, CompleteObject, CompleteScene } from '../../scene/types';

/** Everything that a `LightingCanvas` shows or says in words. */
export interface LightingCanvasLabels {
  /** The picture, for screen readers. */
  description(scene: CompleteScene): string;
  /** A light's handle, for screen readers. */
  light(light: CompleteLight): string;
  orbitHint: string;
  lightHint: string;
  zoomIn: string;
  zoomOut: string;
  resetView: string;
  /** The bar that shows how far global illumination has got. */
  progress: string;
  unsupported: string;
}

const INTERPOLATION = { flat: 'Flat', gouraud: 'Gouraud', phong: 'Per-pixel' };
const MODEL = { lambert: 'Lambert', phong: 'Phong', blinn: 'Blinn–Phong', toon: 'toon' };

/** Names a few things and counts the rest. */
function list<T>(things: readonly T[], name: (thing: T) => string, noun: string): string {
  const shown =
    things.length > 5 ? [...things.slice(0, 4).map(name), `${things.length - 4} more ${noun}`] : things.map(name);
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? `no ${noun}`);
}

function nameObject({ geometry, material }: CompleteObject): string {
  const shape = typeof geometry === 'string' ? geometry : geometry.type;
  // A model or a mesh may bring colours of its own.
  if (shape !== 'model' && shape !== 'mesh') material ??= DEFAULT_PRESET;
  return typeof material === 'string' ? `a ${shape} of ${material.replace('-', ' ')}` : `a ${shape}`;
}

export const LABELS: LightingCanvasLabels = {
  description({ objects, lights, shading }) {
    const shining = lights
      .filter((light) => light.enabled)
      .map((light) => `${light.type === 'area' ? 'an' : 'a'} ${light.type} light`);
    return (
      `A picture of ${list(objects, nameObject, 'objects')}, lit by ${list(shining, String, 'lights')}. ` +
      `${INTERPOLATION[shading.interpolation]} shading with the ${MODEL[shading.model]} model` +
      (shading.illumination === 'global' ? ' and global illumination.' : shading.shadows ? ' and shadows.' : '.')
    );
  },
  light(light) {
    const [where, vector] = light.type === 'directional' ? ['towards', light.direction] : ['at', light.position];
    return `${light.id}: ${light.type} light ${where} ${vector.map((value) => round(value, 2)).join(', ')}`;
  },
  orbitHint: 'Drag or use the arrow keys to orbit. Plus and minus zoom, and Home resets the view.',
  lightHint: 'Drag or use the arrow keys to move this light. Plus and minus move it closer and farther.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  resetView: 'Reset view',
  progress: 'Refining the picture',
  unsupported: 'This picture needs WebGL2, which this browser does not offer.',
};
