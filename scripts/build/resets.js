// The source keeps every rule in the layer `lw`, where any reset of the host's would win. This adds unlayered rules that
// outweigh element selectors and lose to one class. They all weigh the same, so their order alone ranks them.
import { join, resolve } from 'node:path';
import { root } from '../entries.js';

/** Matches everything, and weighs as much as eight element selectors. */
const WEIGHT = ':not(_ _ _ _ _ _ _ _)';

/** Roots that hold nothing of the host's but a canvas's `fallback`. A canvas may also hold the host's children. */
const CLOSED = '.lw-panel, .lw-inline, .lw-pixel-probe, .lw-shading-compare, .lw-term-breakdown';
const ROOTS = `${CLOSED}, .lw-canvas, .lw-lesson, .lw-scene-button`;
const CANVAS_PARTS =
  '.lw-poster, .lw-guides, .lw-handle, .lw-view-buttons, .lw-progress, .lw-canvas-fallback, .lw-canvas-error';
const PARTS =
  `:is(:is(${CLOSED}, .lw-guides, .lw-view-buttons) *, .lw-canvas > canvas:first-child, ${CANVAS_PARTS}, .lw-phrase)` +
  `:not(${ROOTS}, .lw-canvas-fallback *)`;
const PSEUDO = ['::before', '::after'];

/** A `className` comes last, so a root whose classes end in one of these has none. */
const PLAIN = `attenuation-plot compare-tools explanation light-controller lobe-plot material-picker mipmap-pyramid
  model-editor scene-code scene-slider shader-exercise shading-mode-toggle shape-picker studio studio-consent studio-output term-breakdown
  texture-controls vector-diagram`
  .split(/\s+/)
  .map((name) => `[class$='lw-${name}']`);

/** Where a root sits is the page's business, whatever selector says so. */
const PLACEMENT = /^(margin|grid-(area|column|row)$|flex(-basis)?$|order|(align|justify)-self)/;
/** What resets take from a `div` or a `span`. */
const CLEARED = /^(margin|padding|border(?!.*radius)|font|line-height)/;

/** Weighs a selector, and narrows it to the elements that match `only`. */
const weigh = (selector, only) => selector.replace(/(::[\w-]+)?$/, `${only ? `:where(${only})` : ''}${WEIGHT}$1`);
const rule = (selector, body, pseudo = '') => `\n${weigh(`:where(${selector})${pseudo}`)} { ${body} }\n`;
const setAll = (properties, value) => properties.map((property) => `${property}: ${value};`).join(' ');

/** Takes the parts back to the browser's own styles, in the properties that no rule here declares too. */
const CLEAN_SLATE = [
  rule(`${PARTS}:not(svg, svg *, math, math *)`, 'all: revert;'),
  ...PSEUDO.map((pseudo) => rule(PARTS, 'all: revert;', pseudo)),
  // `revert` would also drop attributes such as `fill`, `d` and `mathvariant`.
  rule(
    `${PARTS}:is(svg, svg *, math, math *)`,
    `all: revert-layer; ${setAll(['display', 'margin', 'padding', 'border', 'max-width', 'vertical-align'], 'revert')}`,
  ),
].join('');

/** The contents of a layer, outside it. Variables stay behind: no reset sets them. */
function unlayered(layer, { keeps = () => true, only } = {}) {
  const copy = layer.clone();
  copy.walkComments((comment) => void comment.remove());
  copy.walkRules((one) => {
    one.walkDecls((line) => {
      if (line.variable || !keeps(line.prop, one.selector)) line.remove();
    });
    if (one.nodes.length) one.selectors = one.selectors.map((selector) => weigh(selector, only));
    else one.remove();
  });
  copy.walkAtRules((condition) => void (condition.nodes.length || condition.remove()));
  return copy.nodes;
}

/** Hands roots back to the layers, where a utility class can win and an unlayered reset takes no part. */
function rootsToLayers(layers) {
  const declared = new Set(['letter-spacing', 'text-transform', 'text-decoration']);
  for (const layer of layers) layer.walkDecls(({ prop, variable }) => void (variable || declared.add(prop)));
  const properties = [...declared].filter((property) => !PLACEMENT.test(property));
  return [
    rule(ROOTS, setAll(properties, 'revert-layer')),
    rule('.lw-inline, .lw-scene-slider, .lw-scene-button', 'margin: revert-layer;'),
    ...PSEUDO.map((pseudo) => rule(ROOTS, 'content: revert-layer;', pseudo)),
  ].join('');
}

/** Rules for a root or a kind of root, as opposed to what is inside one. */
const isForRoot = (selector) =>
  /^:where\((\.lw-(panel|inline|studio|compare-tools|term-breakdown)(, )?)+\)$/.test(selector);

const hasUtility = (...names) => names.flatMap((name) => [' ', ':'].map((start) => `[class*='${start}${name}-']`));

/**
 * Tailwind 4, imported later, has its reset and its utilities both above `lw`, and no rule can get between them unless
 * it reorders the host's layers. So there a root keeps each side's spacing, and its frame, unless a class names it.
 */
function underTailwind() {
  const framed = '.lw-panel:not(.lw-studio, .lw-compare-tools)';
  const sides = { top: ['y', 't'], right: ['x', 'r', 'e'], bottom: ['y', 'b'], left: ['x', 'l', 's'] };
  const spacing = Object.entries(sides).flatMap(([side, letters]) => {
    const names = (kind) => ['', ...letters].map((letter) => kind + letter);
    const axis = letters[0] === 'y' ? 'block' : 'inline';
    const margins = hasUtility(...names('m'), ...names('-m'));
    return [
      rule(`${framed}:not(${hasUtility(...names('p'))})`, `padding-${side}: var(--_lw-space-${axis});`),
      rule(`.lw-inline:not(${margins})`, `margin-${side}: var(--_lw-space-${axis});`),
    ];
  });
  const frame = rule(`${framed}:not([class*=' border'], [class*=':border'])`, 'border: 1px solid var(--lw-border);');
  const signs = ['font-family', 'mono-font-family'].map((name) => `(not style(--default-${name}: initial))`);
  return `\n@container ${signs.join(' or ')} {${spacing.join('')}${frame}}\n`;
}

/** A PostCSS plugin for `src/styles.css`, once its imports are in. */
export const resistResets = {
  postcssPlugin: 'resist-resets',
  OnceExit(sheet, { parse }) {
    const from = sheet.source?.input.file ?? '';
    if (resolve(from.split('?')[0]) !== join(root, 'src/styles.css')) return;
    const layers = sheet.nodes.filter((node) => node.name === 'layer');
    // Each copy follows its original, where it costs little once compressed.
    for (const layer of layers) layer.after(unlayered(layer));
    sheet.prepend(parse(CLEAN_SLATE, { from }));
    sheet.append(parse(rootsToLayers(layers), { from }));
    // A root with no class of the host's has no utility to give way to, so it can resist a reset in a later layer too.
    const keeps = (property, selector) => CLEARED.test(property) && isForRoot(selector);
    for (const layer of layers) sheet.append(unlayered(layer, { keeps, only: PLAIN.join(', ') }));
    sheet.append(parse(underTailwind(), { from }));
  },
};
