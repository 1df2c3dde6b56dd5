import { parseAst } from 'vite';

/** OGL's scene graph, bounds and view handling, which this library never calls. A bundler cannot drop a method. */
const UNUSED = {
  Renderer: ['setViewport', 'setScissor', 'sortOpaque', 'sortTransparent', 'sortUI', 'getRenderList', 'render'],
  Geometry: ['getPosition', 'computeBoundingBox', 'computeBoundingSphere'],
};

/** A Vite plugin that takes those methods out. OGL's vector class goes with them. */
export const trimOgl = {
  name: 'trim-ogl',
  enforce: 'pre',
  transform(code, id) {
    const name = /\/ogl\/src\/core\/(\w+)\.js$/.exec(id)?.[1];
    if (!Object.hasOwn(UNUSED, name)) return null;
    const { declaration } = parseAst(code).body.find((node) => node.declaration?.id?.name === name);
    const methods = declaration.body.body.filter(({ key }) => UNUSED[name].includes(key.name));
    return methods.reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), code);
  },
};
