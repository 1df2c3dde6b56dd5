import shadow from './shadow.css?inline';

/** For the tree that holds an element, so that the two theme attributes work on any ancestor. */
const PAGE =
  '[data-lw-theme=light]{--_lw-scheme:light}[data-lw-theme=dark]{--_lw-scheme:dark}[data-lw-still]{--_lw-still:0s}';

/** For a widget that sits in a sentence. */
const INLINE = ':host{display:inline}';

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

/** Styles a connected element. Whether a widget is inline is its own choice, so this follows each render. */
export function applyStyles(root: ShadowRoot, isInline: boolean): void {
  toggleSheet(root.host.getRootNode() as Document | ShadowRoot, PAGE);
  toggleSheet(root, shadow);
  toggleSheet(root, INLINE, isInline);
}
