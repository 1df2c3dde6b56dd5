import { quote } from '../scene/messages';
import { isPattern, SLOTS } from '../scene/textureOptions';
import { resolveTexture } from '../scene/resolveTexture';
import type { CompleteScene, Material } from '../scene/types';

function refuse(place: string, what: string, remedy: string): never {
  throw new Error(`${place}: drawScene cannot ${what}; ${remedy}, or call renderScene in a browser.`);
}

function checkMaterial(material: Material, place: string): void {
  if (typeof material.model === 'object') {
    refuse(`${place}.model`, "run a custom model's GLSL, which needs a GPU", 'use a built-in model');
  }
  for (const slot of SLOTS) {
    const source = material[slot] && resolveTexture(material[slot], slot).source;
    if (typeof source !== 'string' || isPattern(source)) continue;
    refuse(`${place}.${slot}`, `load the image ${quote(source)}`, 'give its pixels as { width, height, data }');
  }
}

/** Throws for whatever would otherwise be left out of the picture, before anything is loaded. */
export function checkDrawable({ objects, shading }: CompleteScene): void {
  if (shading.illumination === 'global') {
    refuse('shading.illumination', 'trace paths, which needs a GPU', 'use "local"');
  }
  objects.forEach((object, index) => {
    for (const key of ['material', 'backMaterial'] as const) {
      const material = object[key];
      if (typeof material === 'object') checkMaterial(material, `objects[${index}].${key}`);
    }
  });
}
