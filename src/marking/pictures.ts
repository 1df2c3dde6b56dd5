import { shapeOf } from '../glsl/types';
import type { Draw } from '../renderer/picture/ownShaders';
import { toRgb } from '../scene/color';
import type { CompleteScene } from '../scene/types';
import { programOf, run } from './program';
import { loadStage, PLAIN, settingsOf } from './setting';
import type { Answer } from './types';

interface Size {
  width: number;
  height: number;
}

/** The picture that some shaders make of a scene. Rejects with a `ShaderError` if they cannot be run. */
export async function drawAnswer(
  answer: Answer,
  scene: CompleteScene,
  { width, height, antialias }: Size & { antialias: boolean },
): Promise<ImageData> {
  const program = await programOf(answer);
  const draws = settingsOf(await loadStage(scene), width / height).map(({ given, ...rest }): Draw => ({
    ...rest,
    uniforms: { ...given, ...PLAIN },
    viewport: [0, 0, width, height],
  }));
  const background = scene.background === 'transparent' ? [0, 0, 0, 0] : [...toRgb(scene.background), 1];
  return run(program, { width, height, antialias, background, draws });
}

export interface LineValue {
  stage: 'vertex' | 'fragment';
  line: number;
  name?: string;
  value: number[] | boolean;
}

/** A note's four numbers, and whether its line ran. */
const PARTS = 5;

/** Lines past this many get no value. */
const MOST_NOTES = 200;

/** What each line works out at one pixel, counted from the top left. A vertex's values are blended as a varying is. */
export async function valuesAt(
  answer: Answer,
  scene: CompleteScene,
  pixel: Size & { x: number; y: number },
): Promise<LineValue[]> {
  const program = await programOf(answer);
  const notes = program.notes.slice(0, MOST_NOTES);
  const settings = settingsOf(await loadStage(scene), pixel.width / pixel.height);
  const [x, y] = [Math.floor(pixel.x), pixel.height - 1 - Math.floor(pixel.y)];
  // The picture is slid under each pixel of a table, which has a column for each part and a row for each note.
  const draws = notes.flatMap(({ type }, row) =>
    [...Array(shapeOf(type)!.rows).keys(), PARTS - 1].flatMap((part) =>
      settings.map(({ given, ...rest }): Draw => ({
        ...rest,
        uniforms: { ...given, ...PLAIN, lw_show: row + 1, lw_part: part },
        viewport: [part - x, row - y, pixel.width, pixel.height],
        scissor: [part, row, 1, 1],
      })),
    ),
  );
  const size = { width: PARTS, height: notes.length || 1, antialias: false };
  const numbers = new Float32Array((await run(program, { ...size, background: [0, 0, 0, 0], draws })).data.buffer);
  return notes.flatMap(({ stage, line, name, type }, row) => {
    const parts = [...numbers.subarray(PARTS * (notes.length - 1 - row), PARTS * (notes.length - row))];
    const value = type === 'bool' ? parts[0] >= 0.5 : parts.slice(0, shapeOf(type)!.rows);
    return parts[PARTS - 1] > 0 ? { stage, line, name, value } : [];
  });
}
