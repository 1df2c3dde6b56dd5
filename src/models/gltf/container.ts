import { viewOf } from '../../math/bytes';
import { count, messageOf, quote } from '../../scene/messages';
import { CUT_OFF, fail } from '../faults';
import { bytesOf, readWhole, type Content, type Range } from '../files/content';
import type { Job } from '../job';
import { Scanner } from '../scanner';
import { decodeText } from '../../scene/saving/text';
import { plainText } from '../text';
import { BinaryChunk } from './binaryChunk';
import { liftDataUrls } from './embedded';
import { checkGltf, type Gltf } from './schema';

const GLB = 0x46546c67;
const JSON_CHUNK = 0x4e4f534a;
const BINARY_CHUNK = 0x004e4942;

const oldVersion = (version: unknown): string => `it is glTF ${quote(version)}, and only 2 is read; export it again`;

/** Where a GLB's JSON is, and its buffer. */
async function chunksOf(content: Content, job: Job): Promise<{ json: Range; binary?: Range }> {
  const { size } = content;
  const header = viewOf(content.start);
  if (size < 20) fail(`offset ${size}: the header is incomplete; ${CUT_OFF}`);
  if (header.getUint32(4, true) !== 2) fail(`offset 4: ${oldVersion(header.getUint32(4, true))}`);
  const end = header.getUint32(8, true);
  if (end > size) fail(`offset ${size}: the header claims ${count(end)} bytes; ${CUT_OFF}`);
  let json: Range | undefined;
  let binary: Range | undefined;
  for (let at = 12, seen = 0; at + 8 <= end && seen < 16; seen++) {
    const view = viewOf(await bytesOf(content, job, [at, at + 8]));
    const [length, type] = [view.getUint32(0, true), view.getUint32(4, true)];
    if (at + 8 + length > end) fail(`offset ${at}: a chunk claims ${count(length)} bytes, more than the file holds`);
    if (type === JSON_CHUNK) json ??= [at + 8, at + 8 + length];
    if (type === BINARY_CHUNK) binary ??= [at + 8, at + 8 + length];
    at += 8 + length;
  }
  return { json: json ?? fail('offset 12: there is no JSON chunk'), binary };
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

async function readJson(text: Uint8Array, job: Job): Promise<Gltf> {
  const json = parseJson(await job.run(liftDataUrls(await job.run(plainText(text)), job.dataUrls)));
  checkFeatures(json, job);
  await job.pause();
  return checkGltf(json);
}

/** The checked JSON of a glTF or GLB file, and a GLB's own buffer. Once the file is read, the stage up to `end` starts. */
export async function openContainer(
  content: Content,
  job: Job,
  end: number,
): Promise<{ gltf: Gltf; binary?: BinaryChunk }> {
  if (content.size < 4 || viewOf(content.start).getUint32(0, true) !== GLB) {
    const text = await readWhole(content, job);
    job.stage(end);
    return { gltf: await readJson(text, job) };
  }
  const chunks = await chunksOf(content, job);
  const gltf = await readJson(await bytesOf(content, job, chunks.json), job);
  const binary = chunks.binary && new BinaryChunk(gltf, content, chunks.binary, job);
  await binary?.read((share) => job.report(share));
  job.stage(end);
  return { gltf, binary };
}
