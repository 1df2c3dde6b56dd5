import { smoothstep } from '../../math/scalar';
import { addScaled, scale, type Vec3 } from '../../math/vec3';
import { fractal, mix, random } from './noise';

/** One texel of a surface. Its three maps all come from this, so they match. */
export interface Texel {
  color: Vec3;
  /** In units of the texture's width. */
  height: number;
  gloss: number;
}

/** (s, t) runs from the bottom left, 0 to 1, and the pattern tiles. */
export type Painter = (s: number, t: number) => Texel;

export const blend = (a: Vec3, b: Vec3, t: number): Vec3 => addScaled(scale(a, 1 - t), b, t);

export const checker: Painter = (s, t) => {
  const light = (Math.floor(8 * s) + Math.floor(8 * t)) % 2;
  return { color: light ? [0.96, 0.96, 0.96] : [0.1, 0.1, 0.1], height: 0, gloss: light };
};

/** Letters and digits of 3 × 5 dots; each octal digit is a row, top first. */
const COLUMN_GLYPHS = ['25755', '65656', '34443', '65556', '74647', '74644', '34553', '55755'];
const ROW_GLYPHS = ['26227', '61247', '61216', '55711', '74616', '34757', '71222', '75757'];

function isInk(glyph: string, x: number, y: number): boolean {
  return x >= 0 && x < 3 && y >= 0 && y < 5 && (Number(glyph[y]) & (4 >> x)) > 0;
}

/** Cells A1 to H8, redder along s and greener along t. The letters show a mirrored or turned mapping. */
export const uvGrid: Painter = (s, t) => {
  const [column, row] = [Math.floor(8 * s), Math.floor(8 * t)];
  const [x, y] = [8 * s - column, 8 * t - row];
  const [dotX, dotY] = [Math.floor((x - 0.17) / 0.094), Math.floor((0.735 - y) / 0.094)];
  const ink = isInk(COLUMN_GLYPHS[column], dotX, dotY) || isInk(ROW_GLYPHS[row], dotX - 4, dotY);
  const line = Math.min(x, y, 1 - x, 1 - y) < 0.03;
  const cell: Vec3 = [0.2 + column / 9.5, 0.22 + row / 12, 0.8 - (column + row) / 24];
  const color = ink || line ? ([1, 1, 1] as const) : scale(cell, (column + row) % 2 ? 1 : 0.86);
  return { color, height: ink || line ? 0.002 : 0, gloss: Number(ink || line) };
};

/** How far a point is inside a cell with rounded corners, in texture widths. (x, y) runs 0 to 1 over the cell. */
function inset(x: number, y: number, width: number, height: number, radius: number): number {
  const [dx, dy] = [Math.min(x, 1 - x) * width, Math.min(y, 1 - y) * height];
  return dx < radius && dy < radius ? radius - Math.hypot(radius - dx, radius - dy) : Math.min(dx, dy);
}

export const bricks: Painter = (s, t) => {
  const row = Math.floor(8 * t);
  const across = 3 * s + (row % 2) / 2;
  const column = Math.floor(across) % 3;
  const grain = fractal(s, t, 0, 32, 3);
  const blotch = fractal(s, t, 0, 8, 2);
  const edge = inset(across % 1, 8 * t - row, 1 / 3, 1 / 8, 0.018) + 0.004 * grain;
  const brick = smoothstep(0.006, 0.009, edge);
  const clay = blend([0.56, 0.22, 0.16], [0.8, 0.42, 0.26], random(column, row));
  return {
    color: scale(blend([0.74, 0.71, 0.65], clay, brick), 1 + 0.16 * grain + 0.2 * blotch * brick),
    height: 0.008 * smoothstep(0.004, 0.018, edge) + 0.0026 * grain + 0.003 * blotch,
    gloss: mix(0.02, 0.3 + 0.3 * blotch, brick),
  };
};

export const tiles: Painter = (s, t) => {
  const [column, row] = [Math.floor(4 * s), Math.floor(4 * t)];
  const [x, y] = [4 * s - column, 4 * t - row];
  const edge = inset(x, y, 1 / 4, 1 / 4, 0.022);
  const tile = smoothstep(0.005, 0.008, edge);
  const ripple = fractal(s, t, 0, 12, 2);
  // Glaze pools, and darkens, in the middle of a tile and runs thin at its edge.
  const glaze = blend([0.05, 0.36, 0.55], [0.16, 0.62, 0.64], random(column, row, 3));
  const thin = 0.3 * (1 - smoothstep(0.006, 0.026, edge));
  const lean = (random(column, row, 1) - 0.5) * (x - 0.5) + (random(column, row, 2) - 0.5) * (y - 0.5);
  return {
    color: blend([0.86, 0.84, 0.78], scale(blend(glaze, [0.8, 0.92, 0.9], thin), 1 + 0.18 * ripple), tile),
    height: smoothstep(0.003, 0.022, edge) * (0.008 + 0.012 * lean + 0.0022 * ripple),
    gloss: mix(0.03, 1, tile),
  };
};
