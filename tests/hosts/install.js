import { spawnSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest, root } from '../../scripts/entries.js';

// Copied now: a check that calls Vite sets NODE_ENV to production, and npm would then skip development dependencies.
const env = { ...process.env };

/** Runs a command quietly, and shows its output only if it fails. */
function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? stdout + stderr}`);
  return stdout;
}

// Under `npm run`, npm's own script is known, which spares Windows a shell.
export const npm = (cwd, ...args) =>
  process.env.npm_execpath ? run(cwd, process.execPath, process.env.npm_execpath, ...args) : run(cwd, 'npm', ...args);

/** The ways a user gets the package. Each prepares it under `scratch` and returns what to give `npm install`. */
export const packageSources = {
  tarball(scratch) {
    npm(root, 'pack', '--pack-destination', scratch);
    return join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  },

  // A new repository of the working tree, so that uncommitted changes are tested too.
  git(scratch) {
    const repository = join(scratch, 'repository');
    for (const file of run(root, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
    }
    const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
    const git = (...args) => run(repository, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
    git('init');
    git('add', '.');
    git('commit', '-m', 'Working tree');
    return `git+${pathToFileURL(repository)}`;
  },
};
