import * as v from 'valibot';
import { boolean, check, fields, number } from './values';

/** The size of a picture, in pixels. */
export interface RenderOptions {
  width: number;
  height: number;
  /** Smooths edges. Defaults to true. */
  antialias?: boolean;
}

export function checkSize(size: RenderOptions): Required<RenderOptions> {
  const side = number(1, undefined, true);
  return check(fields({ width: side, height: side, antialias: v.optional(boolean, true) }), size, 'options');
}
