import type { Scanner } from '../scanner';

const numbersOf = (text: Scanner): number[] => text.rest().split('#')[0].trim().split(/\s+/).map(Number);

/** The models of `illum` that trace rays. 4 and 9 are glass without that, and exporters write them for anything. */
export const TRACED = [3, 5, 6, 7, 8];

/** Whether an MTL statement that is not read would have changed the picture. Exporters write many that say nothing. */
export function wouldShow(word: string, text: Scanner): boolean {
  if (/^(map_|disp$|decal$|refl$)/.test(word)) return word !== 'map_aat';
  if (/^(p[rmsc]|aniso)$/.test(word)) return numbersOf(text).some((value) => value > 0);
  return (word === 'tf' || word === 'kt') && new Set(numbersOf(text)).size > 1;
}
