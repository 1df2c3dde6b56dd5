// The Vite app, with this folder's package.json in place of its own.
export const base = 'vite';
export { check } from '../vite/check.js';
