import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { build } from 'vite';
import { trimOgl } from '../../scripts/build/ogl.js';
import { aliases, root } from '../../scripts/entries.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css' };

/** Serves a production build of a folder's page.js on loopback, with whatever is put in `files`. */
export async function servePage(folder) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliases },
    // As in the package.
    plugins: [trimOgl],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: join(import.meta.dirname, folder, 'page.js'), output: { entryFileNames: 'page.js' } },
    },
  });
  const files = new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));
  const links = [...files.keys()]
    .filter((name) => name.endsWith('.css'))
    .map((name) => `<link rel="stylesheet" href="${name}">`);
  files.set('/', `<!doctype html>${links.join('')}<body><script type="module" src="/page.js"></script>`);
  const server = createServer(({ url }, response) => {
    const type = url === '/' ? 'text/html' : (TYPES[extname(url)] ?? 'application/octet-stream');
    response.writeHead(files.has(url) ? 200 : 404, { 'content-type': type }).end(files.get(url));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return { files, url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}
