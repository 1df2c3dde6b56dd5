/** The parameters of an address's hash. A hash router keeps its route before a "?". */
function splitHash(hash: string): [route: string, parameters: URLSearchParams] {
  const [, route = '', query] = /^#?(?:([/!][^?]*)\??)?(.*)$/.exec(hash)!;
  return [route, new URLSearchParams(query.includes('=') ? query : '')];
}

/** The saved scene in an address, if it has one. */
export const sceneInAddress = (address: string, key: string): string | null =>
  splitHash(new URL(address).hash)[1].get(key);

/** The address with a saved scene in its hash, which no server sees. A route and other parameters stay. */
export function addressWithScene(address: string, key: string, link: string): string {
  const url = new URL(address);
  const [route, parameters] = splitHash(url.hash);
  parameters.set(key, link);
  url.hash = route ? `${route}?${parameters}` : `${parameters}`;
  return url.href;
}
