/**
 * Lightning CSS, Vite's minifier, rewrites `light-dark(a, b)` into variables that exist only if a stylesheet it
 * processed sets `color-scheme`; in any other host the colour is invalid. It leaves the call alone when both colours
 * sit in the fallback of a variable that is never set, and a browser reads that as the same call.
 */
export function shieldLightDark(css) {
  const open = [];
  // Comments, strings and `@supports` conditions are matched whole, to pass through unchanged.
  return css.replace(/\/\*[\s\S]*?\*\/|"[^"]*"|'[^']*'|@supports[^{]*|light-dark\(|[()]/g, (token) => {
    if (token === ')') return open.pop() === 'light-dark(' ? '))' : token;
    if (token === '(' || token === 'light-dark(') open.push(token);
    return token === 'light-dark(' ? 'light-dark(var(--_lw-unset, ' : token;
  });
}
