import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../commands.js';

const shader = (cosine) => `#version 300 es
precision highp float;
in vec3 vPosition, vNormal;
uniform vec3 uLightPosition, uLightColor, uAmbient, uKa, uKd;
out vec4 color;
void main() {
  float c = dot(normalize(vNormal), normalize(uLightPosition - vPosition));
  color = vec4(uKa * uAmbient + uKd * uLightColor * ${cosine}, 1.0);
}`;

/** Runs the teacher's recipe on a folder. The first file is as Notepad saves it. */
export function checkMarking(folder, env) {
  const files = { a: `\ufeff${shader('max(c, 0.0)').replaceAll('\n', '\r\n')}`, b: shader('c'), c: shader('c * 2') };
  mkdirSync(join(folder, 'submissions'));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(folder, 'submissions', `${name}.frag`), code);
  assert.match(
    run(folder, process.execPath, ['mark.js', 'diffuse', 'submissions'], env),
    /a.frag\tpassed\nb.frag\tfailed\tdiffuse-not-clamped\nc.frag\tfailed\tline 8: .*2\.0/,
  );
}
