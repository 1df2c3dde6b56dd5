// Writes a server-rendered copy of the built strict.html.
import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { widgets } from './src/widgets.js';

const html = readFileSync('dist/strict.html', 'utf8');
writeFileSync(
  'dist/strict-server.html',
  html.replace('<div id="root">', (start) => start + renderToString(widgets)),
);
