import { parseAst, Visitor } from 'vite';

/** What this library never calls, or overrides: OGL's scene graph, bounds, stencil and more. A bundler cannot drop a method. */
const UNUSED = {
  Renderer:
    /^(setViewport|setScissor|sort|getRenderList|render|setSize|setStencil|setBlendEquation|activeTexture|bindFramebuffer)/,
  Geometry: /^(getPosition|computeBounding|setIndex|setInstancedCount|updateAttribute)/,
  Program: /^(setShaders|setStencil|setBlendEquation)/,
};

/**
 * Statements that can have no effect here: extensions, WebGL1, stencil state, blend equations, OGL's own textures and
 * uploads, structs, matrix attributes, and warnings about misuse.
 */
const IDLE = [
  /^this\.getExtension\(/,
  /^this\.(parameters|stencil|state\.(viewport|textureUnits|unpack|flipY|premultiply))/,
  /^this\.gl\.renderer\.setStencil/,
  /^if ?\((this\.isWebgl2|this\.stencilFunc|this\.transparent|flipFaces|uniform\.value\.(texture|length))/,
  /^if \(!(gl\.canvas|vertex|fragment|this\.gl|attr\.buffer)\)/,
  /^if \(uniform && uniform\.value === undefined/,
  /^for \(const component of/,
  /^value = value\.length \? flatten/,
  /^attr\.(id|needsUpdate|usage) =/,
  /^if \((!uniform\)|!this\.attributes\[name\]|this\.instancedCount &&|type === 3567)/,
  /^this\.(dpr|alpha|color|depth|autoClear|isWebgl2|premultipliedAlpha|extensions|drawBuffers|state\.(framebuffer|activeTextureUnit)) =/,
  /^this\.(gl\.renderer\.setBlendEquation|(state\.)?blendEquation =|transparent =)/,
  /^if \(src\) this\.transparent/,
  /^(if \(!(this\.extensions|webgl2Func)|return this\.extensions)/,
  /^program\.attributeLocations\.forEach\(\(location, \{ name \}\)/,
];

/** Kinds of uniform that are never set through OGL: samplers, vectors of booleans, ivec2, ivec3 and mat2. */
const UNUSED_TYPES = [35678, 36306, 35680, 35671, 35667, 35672, 35668, 35673, 35674];

/** Takes these parts of a parsed file out of its code. None may lie within another. */
export const without = (code, nodes, filler = '') =>
  nodes
    .toSorted((a, b) => b.start - a.start)
    .reduce((text, { start, end }) => text.slice(0, start) + filler + text.slice(end), code);

/** A Vite plugin that takes those out. OGL's vector class goes with them. */
export const trimOgl = {
  name: 'trim-ogl',
  enforce: 'pre',
  transform(code, id) {
    const name = /\/ogl\/src\/core\/(\w+)\.js$/.exec(id)?.[1];
    if (!Object.hasOwn(UNUSED, name)) return null;
    const cuts = [];
    const cut = (node) => cuts.some(({ start, end }) => start <= node.start && node.end <= end) || cuts.push(node);
    new Visitor({
      MethodDefinition: (node) => UNUSED[name].test(node.key.name) && cut(node),
      SwitchCase: (node) => UNUSED_TYPES.includes(node.test?.value) && cut(node),
      BlockStatement: ({ body }) =>
        body.filter(({ start, end }) => IDLE.some((idle) => idle.test(code.slice(start, end)))).forEach(cut),
    }).visit(parseAst(code));
    return without(code, cuts);
  },
};
