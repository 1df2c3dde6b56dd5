import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../entries.js';
import { buildCommonJs, buildEsm, buildNotices, buildStyles } from './bundles.js';
import { buildDeclarations } from './declarations.js';
import { buildElements } from './elements.js';
import { updateManifest } from './manifest.js';

rmSync(join(root, 'dist'), { recursive: true, force: true });
await buildEsm();
await buildCommonJs();
await buildStyles();
// The elements' build reads these.
buildDeclarations();
await buildElements();
buildNotices();
updateManifest();
