import assert from 'node:assert/strict';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifest } from '../../../scripts/entries.js';
import { bin, npm, run } from '../commands.js';
import { commitAll } from '../install.js';

const add = (folder, cwd, ...args) =>
  run(cwd, bin(join(folder, 'tool'), 'pnpm'), ['add', ...args, '--store-dir', join(folder, 'store')], {
    pnpm_config_update_notifier: 'false',
  });

/** The README's line. pnpm builds a git dependency only if it is allowed by its whole address; its name is not enough. */
function fromGit(url) {
  const pinned = `${url}#${run(fileURLToPath(url.slice('git+'.length)), 'git', ['rev-parse', 'HEAD']).trim()}`;
  return [pinned, `--allow-build=${manifest.name}@${pinned}`];
}

export function install(folder, spec) {
  npm(join(folder, 'tool'), 'install', '--prefer-offline', '--no-audit', '--no-fund');
  add(folder, folder, ...(spec.startsWith('git+') ? fromGit(spec) : [spec]));
}

/** Tries the line on a package with this one's name and a build of one step. `--from git` builds the real one. */
function checkGitLine(folder) {
  const [repository, app] = ['repository', 'app'].map((name) => `${folder}-${name}`);
  const prepare = `node -e "fs.writeFileSync('built', '')"`;
  const manifests = { [repository]: { name: manifest.name, version: '0.0.0', scripts: { prepare } }, [app]: {} };
  for (const [path, content] of Object.entries(manifests)) {
    mkdirSync(path);
    writeFileSync(join(path, 'package.json'), JSON.stringify(content));
  }
  const url = commitAll(repository);
  assert.throws(() => add(folder, app, url), /GIT_DEP_PREPARE_NOT_ALLOWED/);
  add(folder, app, ...fromGit(url));
  assert.ok(existsSync(join(app, 'node_modules', manifest.name, 'built')), 'pnpm did not run the build.');
}

export function check(folder) {
  run(folder, process.execPath, ['app.js']);
  checkGitLine(folder);
}
