import { normalize, type Vec3 } from '../../math/vec3';
import type { Slot } from '../../scene/textureOptions';
import type { PatternName, Pixels } from '../../scene/textureTypes';
import { bricks, checker, tiles, uvGrid, type Painter } from './flat';
import { marble, wood, type Carver } from './solid';

const FLAT_SIZE = 256;
const VOLUME_SIZE = 64;

function fill(count: number, colorAt: (index: number) => Vec3): Uint8ClampedArray {
  const data = new Uint8ClampedArray(4 * count).fill(255);
  for (let i = 0; i < count; i++) {
    const color = colorAt(i);
    for (let k = 0; k < 3; k++) data[4 * i + k] = 255 * color[k];
  }
  return data;
}

function paint(painter: Painter, slot: Slot): Pixels {
  const size = FLAT_SIZE;
  const texels = Array.from({ length: size * size }, (_, i) =>
    painter(((i % size) + 0.5) / size, 1 - (Math.floor(i / size) + 0.5) / size),
  );
  const heightAt = (x: number, y: number): number => texels[((y + size) % size) * size + ((x + size) % size)].height;
  const data = fill(size * size, (i) => {
    const { color, gloss } = texels[i];
    if (slot === 'specularMap') return [gloss, gloss, gloss];
    if (slot !== 'normalMap') return color;
    // Rows run down the image, and green points up it.
    const [x, y] = [i % size, Math.floor(i / size)];
    const n = normalize([heightAt(x - 1, y) - heightAt(x + 1, y), heightAt(x, y + 1) - heightAt(x, y - 1), 2 / size]);
    return [(n[0] + 1) / 2, (n[1] + 1) / 2, (n[2] + 1) / 2];
  });
  return { width: size, height: size, data };
}

function carve(carver: Carver): Pixels {
  const size = VOLUME_SIZE;
  const at = (index: number): number => ((Math.floor(index) % size) + 0.5) / size;
  const data = fill(size ** 3, (i) => carver(at(i), 1 - at(i / size), at(i / size ** 2)));
  return { width: size, height: size, depth: size, data };
}

const PAINTERS = { checker, 'uv-grid': uvGrid, bricks, tiles };

/** The map of a pattern that belongs in this slot of a material. */
export function drawPattern(name: PatternName, slot: Slot): Pixels {
  return name === 'marble' || name === 'wood' ? carve({ marble, wood }[name]) : paint(PAINTERS[name], slot);
}
