import { useRef, type ReactElement } from 'react';
import { toHex } from '../../scene/color';
import { LEVEL_COLORS } from '../../textures/levelColors';
import type { Pyramid } from '../../textures/pyramid';
import { fillIn } from '../fields/labels';
import { useCommitEffect } from '../shared/useCommitEffect';

/** No figure is shown larger than this, so a bigger level is drawn from a smaller one and costs no memory. */
const LARGEST_DRAWN = 512;
/** Larger levels are shrunk to fit, where hard texels would add the very aliasing that mipmaps remove. */
const LARGEST_CRISP = 128;

interface LevelFigureProps {
  pyramid: Pyramid;
  index: number;
  tint: boolean;
  label: string;
  /** Each level is a picture of its own to `readPixels`. */
  state: string;
}

/** One level with its number and size. Of a volume it shows the middle slice. */
export function LevelFigure({
  pyramid: { levels, volume },
  index,
  tint,
  label,
  state,
}: LevelFigureProps): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const level = levels[index];
  const size = [level.width, level.height, ...(volume ? [level.depth] : [])];
  const drawn = levels.slice(index).find(({ width, height }) => Math.max(width, height) <= LARGEST_DRAWN)!;

  useCommitEffect(() => {
    const element = canvas.current!;
    const { width, height, depth, data } = drawn;
    const bytes = 4 * width * height;
    const slice = new Uint8ClampedArray(data.subarray((depth >> 1) * bytes, ((depth >> 1) + 1) * bytes));
    const paint = (): void => element.getContext('2d')?.putImageData(new ImageData(slice, width, height), 0, 0);
    paint();
    element.addEventListener('contextrestored', paint);
    return () => element.removeEventListener('contextrestored', paint);
  }, [drawn]);

  const color = toHex(LEVEL_COLORS[Math.min(index, LEVEL_COLORS.length - 1)]);
  return (
    <span className="lw-level" role="img" aria-label={fillIn(label, { level: index, size: size.join(' × ') })}>
      <span
        className="lw-level-picture"
        data-lw-picture=""
        data-state={state}
        data-crisp={Math.max(drawn.width, drawn.height) <= LARGEST_CRISP || undefined}
      >
        <canvas ref={canvas} width={drawn.width} height={drawn.height} />
        <span className="lw-level-number">{index}</span>
      </span>
      {tint && <span className="lw-level-tint" style={{ background: color }} />}
      <span className="lw-note" dir="ltr">
        {size.join('×\u200b')}
      </span>
    </span>
  );
}
