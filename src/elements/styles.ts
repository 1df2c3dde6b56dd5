import first from './first.css?inline';

/** For the tree that holds an element, so that the two theme attributes work on any ancestor. */
const PAGE =
  '[data-lw-theme=light]{--_lw-scheme:light}[data-lw-theme=dark]{--_lw-scheme:dark}[data-lw-still]{--_lw-still:0s}';

/** For a widget that sits in a sentence. It outweighs a plain `:host`, whichever sheet comes last. */
const INLINE = ':host(:defined){display:inline}';

/** A sheet serves only the document that made it. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** Adds a sheet to a tree, or takes it away. A strict Content-Security-Policy allows one that is adopted. */
function toggleSheet(root: Document | ShadowRoot, css: string, wanted = true): void {
  const page = root.ownerDocument ?? root;
  if (!root.adoptedStyleSheets) {
    // Safari before 16.4.
    const parent = root === page ? page.head : root;
    const old = [...parent.children].find((child) => child.localName === 'style' && child.textContent === css);
    if (!wanted) old?.remove();
    else if (!old) parent.append(Object.assign(page.createElement('style'), { textContent: css }));
    return;
  }
  const made = sheets.get(page) ?? new Map<string, CSSStyleSheet>();
  sheets.set(page, made);
  if (!made.has(css)) made.set(css, new page.defaultView!.CSSStyleSheet()).get(css)!.replaceSync(css);
  const sheet = made.get(css)!;
  if (root.adoptedStyleSheets.includes(sheet) === wanted) return;
  root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet).concat(wanted ? sheet : []);
}

let all: string | undefined;

/** Gets the styles that this element's widget needs. A page with only canvases does without most of them. */
export async function loadStyles(tag: string): Promise<void> {
  const isEnough = first && (tag === 'lw-canvas' || tag === 'lw-provider');
  if (!isEnough) all ??= (await import('./all.css?inline')).default;
}

/** Styles a connected element. */
export function addStyles(root: ShadowRoot): void {
  toggleSheet(root.host.getRootNode() as Document | ShadowRoot, PAGE);
  if (all) toggleSheet(root, first, false);
  toggleSheet(root, all ?? first);
}

/** Makes an element inline if its widget has chosen to be. */
export function fitDisplay(root: ShadowRoot): void {
  const isInline = [...root.children].some((child) => child.matches('.lw-inline, .lw-scene-button'));
  toggleSheet(root, INLINE, isInline && root.host.localName !== 'lw-provider');
}
