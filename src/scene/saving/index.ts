import { strToU8 } from 'fflate';
import * as v from 'valibot';
import { checkScene } from '../check';
import { check, fields, oneOf } from '../check/values';
import { MAX_SCENE_BYTES } from '../limits';
import { quote } from '../messages';
import { kindOf } from '../share';
import type { CompleteScene, Scene } from '../types';
import { readJson, writeJson } from './json';
import { isLink, oversized, readLink, writeLink } from './link';
import { decodeScene } from './text';

/** The options of `serializeScene`. */
export interface SerializeOptions {
  /** `'json'`, the default, is for files. `'link'` is compact, and needs no escaping in a URL. */
  format?: 'json' | 'link';
}

const options = fields({ format: v.optional(oneOf('format', ['json', 'link']), 'json') });

/** Writes a scene, with its version and all its defaults, as text that `parseScene` reads back exactly. */
export function serializeScene(scene: Scene, how: SerializeOptions = {}): string {
  const { format } = check(options, how, 'options');
  const json = format === 'json' ? `${writeJson(checkScene(scene), '', '')}\n` : writeJson(checkScene(scene), '');
  // What could not be opened again is not saved. A character takes at most three bytes.
  if (3 * json.length > MAX_SCENE_BYTES && strToU8(json).length > MAX_SCENE_BYTES) throw oversized();
  return format === 'json' ? json : writeLink(strToU8(json));
}

function readText(input: string): unknown {
  if (input.length > MAX_SCENE_BYTES) throw oversized();
  // This also drops a byte-order mark.
  const text = input.trim();
  if (!text) throw new Error('scene: the text is empty.');
  if (isLink(text)) return readJson(decodeScene(readLink(text)));
  if (/^[{["]/.test(text)) return readJson(text);
  throw new Error(`scene: expected JSON or a link that starts with "lw1.", got ${quote(text)}.`);
}

function readBytes(bytes: Uint8Array): unknown {
  // UTF-16 takes two bytes for each character.
  if (bytes.length > MAX_SCENE_BYTES * (bytes[0] > 0xfd || bytes.subarray(0, 2).includes(0) ? 2 : 1) + 2)
    throw oversized();
  return readText(decodeScene(bytes));
}

/**
 * Checks a scene and fills in its defaults. It takes an object, JSON, a link, or a file's bytes in UTF-8 or UTF-16.
 * Throws an error that names the place, the value and the remedy.
 */
export function parseScene(input: unknown): CompleteScene {
  if (typeof input === 'string') return checkScene(readText(input));
  if (ArrayBuffer.isView(input))
    return checkScene(readBytes(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)));
  if (kindOf(input) === 'ArrayBuffer') return parseScene(new Uint8Array(input as ArrayBuffer));
  return checkScene(input);
}
