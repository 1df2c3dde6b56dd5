import { PNG } from 'pngjs';

/**
 * A Vite plugin that serves images badly, on purpose.
 *
 *   /served/R,G,B.png   one pixel; with ?hold=NAME, not until /served/release?hold=NAME has been asked for
 *   /served/text.png    a web page
 *   anything else       404
 *
 * No answer allows another origin to read it.
 */
export function imageServer() {
  const gates = new Map();
  const gate = (name) => {
    if (!gates.has(name)) {
      const entry = {};
      entry.opened = new Promise((resolve) => (entry.open = resolve));
      gates.set(name, entry);
    }
    return gates.get(name);
  };

  async function answer(request, response) {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const hold = searchParams.get('hold');
    const color = /^\/(\d+),(\d+),(\d+)\.png$/.exec(pathname);
    response.removeHeader('access-control-allow-origin');
    if (pathname === '/release') return response.end(gate(hold).open());
    if (pathname === '/text.png') return response.setHeader('content-type', 'text/html').end('<h1>Sign in</h1>');
    if (!color) return response.writeHead(404).end();
    if (hold) await gate(hold).opened;
    const data = Buffer.from([...color.slice(1).map(Number), 255]);
    response.setHeader('content-type', 'image/png').end(PNG.sync.write({ width: 1, height: 1, data }));
  }

  return { name: 'image-server', configureServer: (server) => void server.middlewares.use('/served', answer) };
}
