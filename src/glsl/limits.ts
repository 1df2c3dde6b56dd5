/** Of source text, as UTF-8. */
export const MAX_SOURCE_BYTES = 64 * 1024;
/** Of a .brdf file: room for the longest source in UTF-32, and as much again in comments. */
export const MAX_FILE_BYTES = 8 * MAX_SOURCE_BYTES;
/** Names, numbers and signs: once macros are expanded, and again once every call is written out, as drivers do. */
export const MAX_TOKENS = 25_000;
/** Brackets within brackets, macros within macros, and calls within calls. */
export const MAX_NESTING = 48;
/** Operators and statements within each other. Browsers stop at 256. */
export const MAX_DEPTH = 200;
/** The numbers in one array or struct. */
export const MAX_NUMBERS = 1024;
/** What all loops together may spend. One pass is a step, or more if its body is long. */
export const MAX_STEPS = 4096;
export const TOKENS_PER_STEP = 128;
/** Each is a uniform, and a phone may have only 224 of those for everything. */
export const MAX_PARAMETERS = 64;

export const figure = (limit: number): string => limit.toLocaleString('en-US');
