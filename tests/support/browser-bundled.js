import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const modules = join(import.meta.dirname, '../../node_modules');
const source = join(modules, '@sparticuz/chromium');

const inflate = (name) => brotliDecompressSync(readFileSync(join(source, 'bin', `${name}.br`)));

function untar(name, folder) {
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x', '--no-same-owner', '-f', '-', '-C', folder], { input: inflate(`${name}.tar`) });
}

// The package's own unpacker reuses any `chromium` it finds in the temporary folder, whatever its version.
function unpack(folder) {
  mkdirSync(join(folder, '..'), { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  try {
    writeFileSync(join(staging, 'chromium'), inflate('chromium'), { mode: 0o755 });
    untar('swiftshader', staging);
    untar('al2023', staging);
    untar('fonts', staging);
    writeFileSync(
      join(staging, 'fonts.conf'),
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
    renameSync(staging, folder);
  } catch (error) {
    // Another run may have finished unpacking first.
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** The Linux x86-64 Chromium of `@sparticuz/chromium`, with its own NSS, expat and font where the system has none. */
export function bundledBrowser() {
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  const folder = join(modules, '.cache', `chromium-${version}`);
  if (!existsSync(folder)) unpack(folder);

  const executablePath = join(folder, 'chromium');
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    env.LD_LIBRARY_PATH = [join(folder, 'lib'), env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  }
  if (!spawnSync('fc-list').stdout?.length) env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
  return { executablePath, env };
}
