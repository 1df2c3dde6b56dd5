import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest, root } from '../../scripts/entries.js';
import { npm, run } from './commands.js';

/** Makes a git repository of a folder, and returns its URL. */
export function commitAll(repository) {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args) => run(repository, 'git', [...settings.flatMap((setting) => ['-c', setting]), ...args]);
  git('init');
  git('add', '.');
  git('commit', '-m', 'Working tree');
  return `git+${pathToFileURL(repository)}`;
}

export const installWithNpm = (folder, spec) =>
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);

/** The ways a user gets the package. Each prepares it under `scratch` and returns what to give `npm install`. */
export const packageSources = {
  tarball(scratch) {
    npm(root, 'pack', '--pack-destination', scratch);
    return join(scratch, `${manifest.name}-${manifest.version}.tgz`);
  },

  // A new repository of the working tree, so that uncommitted changes are tested too.
  git(scratch) {
    const repository = join(scratch, 'repository');
    const files = run(root, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']);
    for (const file of files.split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(repository, file));
    }
    return commitAll(repository);
  },
};
