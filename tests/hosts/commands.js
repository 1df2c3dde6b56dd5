import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

// Copied now: a check that calls Vite sets NODE_ENV to production, and npm would then skip development dependencies.
const baseEnv = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
};

/** Runs a command quietly, and shows its output only if it fails. */
export function run(cwd, command, args, env) {
  const options = { cwd, env: { ...baseEnv, ...env }, encoding: 'utf8', timeout: 600_000 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}\n${error ?? stdout + stderr}`);
  return stdout;
}

// Under `npm run`, npm's own script is known, which spares Windows a shell.
export const npm = (cwd, ...args) =>
  process.env.npm_execpath ? run(cwd, process.execPath, [process.env.npm_execpath, ...args]) : run(cwd, 'npm', args);

/** The path of a command that an app has installed. */
export const bin = (folder, name) => join(folder, 'node_modules/.bin', name);

/** Imports an app's own copy of a package. */
export const importFrom = (folder, id) =>
  import(pathToFileURL(createRequire(join(folder, 'package.json')).resolve(id)));

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Asks until the answer is yes, for a minute at most. An error counts as no, and the last one is the failure's cause. */
export async function until(failure, ask) {
  const deadline = Date.now() + 60_000;
  let cause;
  while (!(await ask().catch((error) => void (cause = error)))) {
    if (Date.now() > deadline) throw new Error(failure, { cause });
    await setTimeout(100);
  }
}

/** Starts a server on a free loopback port, calls `work(url)` once it answers, and ends it. */
export async function withServer({ cwd, command, args, env }, work) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const child = spawn(command, args(port), { cwd, env: { ...baseEnv, ...env } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  child.on('error', (error) => (output += error.message));
  try {
    const deadline = Date.now() + 60_000;
    while (!(await fetch(url).catch(() => null))) {
      if (child.exitCode !== null || Date.now() > deadline) throw new Error(`${command} did not start.\n${output}`);
      await setTimeout(100);
    }
    return await work(url);
  } finally {
    child.kill();
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  }
}

/** Serves an app's `dist/` with its own Vite while `work(url)` runs. */
export async function withPreview(folder, work, headers) {
  const vite = await importFrom(folder, 'vite');
  const server = await vite.preview({ root: folder, preview: { host: '127.0.0.1', port: 0, headers } });
  try {
    return await work(server.resolvedUrls.local[0]);
  } finally {
    await server.close();
  }
}
