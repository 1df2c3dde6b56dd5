import cases from './cases.json';
import meshes from './meshes.json';

const pictures = import.meta.glob('./pictures/*.png', { query: '?url', import: 'default', eager: true });

/** The capabilities that the renderer has. Every engine is held to the cases that need one of them. */
export const supported = ['lighting', 'surfaces', 'shadows'];

/** The cases that need one of these capabilities, with their meshes put in. */
export function casesNeeding(...needs) {
  return cases
    .filter((entry) => needs.includes(entry.needs))
    .map((entry) => {
      const objects = entry.scene.objects.map((object) => ({ ...object, geometry: meshes[object.geometry.$mesh] }));
      return { ...entry, scene: { ...entry.scene, objects } };
    });
}

export async function pictureOf({ name, width, height }) {
  const blob = await (await fetch(pictures[`./pictures/${name}.png`])).blob();
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  context.drawImage(await createImageBitmap(blob, { colorSpaceConversion: 'none' }), 0, 0);
  return context.getImageData(0, 0, width, height);
}
