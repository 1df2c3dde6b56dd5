import { viewOf } from '../../math/bytes';
import { count, messageOf, quote } from '../../scene/messages';
import { CUT_OFF, fail } from '../faults';
import type { Job } from '../job';
import { Scanner } from '../scanner';
import { decodeText } from '../../scene/saving/text';
import { plainText } from '../text';
import { liftDataUrls } from './embedded';
import { checkGltf, type Gltf } from './schema';

const GLB = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

const oldVersion = (version: unknown): string => `it is glTF ${quote(version)}, and only 2 is read; export it again`;

function chunksOf(bytes: Uint8Array): Map<number, Uint8Array> {
  const view = viewOf(bytes);
  if (bytes.length < 20) fail(`offset ${bytes.length}: the header is incomplete; ${CUT_OFF}`);
  if (view.getUint32(4, true) !== 2) fail(`offset 4: ${oldVersion(view.getUint32(4, true))}`);
  const end = view.getUint32(8, true);
  if (end > bytes.length) fail(`offset ${bytes.length}: the header claims ${count(end)} bytes; ${CUT_OFF}`);
  const chunks = new Map<number, Uint8Array>();
  for (let at = 12, seen = 0; at + 8 <= end && seen < 16; seen++) {
    const [size, type] = [view.getUint32(at, true), view.getUint32(at + 4, true)];
    if (at + 8 + size > end) fail(`offset ${at}: a chunk claims ${count(size)} bytes, more than the file holds`);
    if (!chunks.has(type)) chunks.set(type, bytes.subarray(at + 8, at + 8 + size));
    at += 8 + size;
  }
  return chunks;
}

function parseJson(bytes: Uint8Array): Record<string, unknown> {
  let end = bytes.length;
  // Some exporters pad with zeros.
  while (bytes[end - 1] <= 32) end--;
  const text = decodeText(bytes.subarray(0, end));
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    // Engines word this differently, and not all give a position.
    const position = Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? NaN);
    const isCut = !text.endsWith('}') || position >= text.length || /end of/i.test(messageOf(error));
    if (isCut) return new Scanner(bytes).fail(`the JSON has no end; ${CUT_OFF}`, end);
    if (Number.isNaN(position)) return fail(`the JSON is damaged (${messageOf(error)})`);
    const before = new TextEncoder().encode(text.slice(0, position));
    const near = quote(text.slice(Math.max(0, position - 20), position + 20));
    return new Scanner(before).fail(`the JSON is damaged near ${near}`, before.length);
  }
}

/** Without these a model loses some of its looks, but none of its shape. */
const DISPENSABLE = /^(KHR_(materials|texture|lights)_|EXT_(texture|lights)_|KHR_mesh_quantization$)/;
const DECODED = /^(KHR_draco_mesh|(EXT|KHR)_meshopt)_compression$/;

function checkFeatures({ asset, extensionsRequired, extensionsUsed }: Record<string, unknown>, job: Job): void {
  const version = (asset as { version?: unknown } | null)?.version;
  if (version == null) fail('it is JSON, but has no asset.version, so it is not glTF');
  if (typeof version === 'object' || !/^2(\.|$)/.test(String(version))) fail(oldVersion(version));
  for (const name of Array.isArray(extensionsRequired) ? extensionsRequired : []) {
    if (typeof name === 'string' && (DISPENSABLE.test(name) || DECODED.test(name))) continue;
    fail(`extensionsRequired: it needs ${quote(name)}, which cannot be read; export it without that`);
  }
  if (Array.isArray(extensionsUsed) && extensionsUsed.includes('EXT_mesh_gpu_instancing')) {
    job.warn('EXT_mesh_gpu_instancing is not read, so each such mesh is shown once');
  }
}

/** The checked JSON of a glTF or GLB file, and a GLB's own buffer. */
export async function openContainer(bytes: Uint8Array, job: Job): Promise<{ gltf: Gltf; binary?: Uint8Array }> {
  const isGlb = bytes.length >= 4 && viewOf(bytes).getUint32(0, true) === GLB;
  const chunks = isGlb ? chunksOf(bytes) : undefined;
  const text = chunks ? (chunks.get(JSON_CHUNK) ?? fail('offset 12: there is no JSON chunk')) : bytes;
  const json = parseJson(await job.run(liftDataUrls(await job.run(plainText(text)), job.dataUrls)));
  checkFeatures(json, job);
  await job.pause();
  return { gltf: checkGltf(json), binary: chunks?.get(BINARY_CHUNK) };
}
