// Rewrites docs/api/ from dist/. The `package` host fails when the two differ.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../entries.js';
import { apiReports, reportFolder } from './reports.js';

const reports = apiReports(root);
rmSync(reportFolder, { recursive: true, force: true });
mkdirSync(reportFolder);
for (const [name, text] of Object.entries(reports)) writeFileSync(join(reportFolder, name), text);
