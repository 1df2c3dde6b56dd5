import { useId, type CSSProperties, type ReactElement, type RefObject } from 'react';
import { round } from '../../math/scalar';
import { scale } from '../../math/vec3';
import { toHex, toRgb } from '../../scene/color';
import type { CompleteLight } from '../../scene/types';
import { guidesOf, handleOf, moveLight } from '../../stage/lightHandles';
import type { Spot, View } from '../../stage/view';
import { useDrag } from '../shared/useDrag';
import type { LightingCanvasLabels } from './labels';
import type { CanvasScene } from './useCanvasScene';

interface Props {
  frame: RefObject<HTMLElement | null>;
  view: View;
  source: CanvasScene;
  labels: LightingCanvasLabels;
}

/** Of the picture's height. */
const KEY_STEP = 0.025;

/** The light's hue at full brightness, so that a dim light's handle is still seen. */
function tintOf(light: CompleteLight): string {
  const rgb = toRgb(light.diffuse ?? light.color);
  return Math.max(...rgb) ? toHex(scale(rgb, 1 / Math.max(...rgb))) : '#888888';
}

const percent = (share: number): number => round(100 * share, 2);

const pathOf = (lines: Spot[][]): string =>
  lines.map((line) => `M${line.map(({ x, y }) => `${percent(x)} ${percent(y)}`).join('L')}`).join('');

function Handle({
  light,
  hint,
  frame,
  view,
  source,
  labels,
}: Props & { light: CompleteLight; hint: string }): ReactElement {
  const replace = (moved: CompleteLight): void =>
    source.move('lights', (lights) => lights.map((other) => (other.id === moved.id ? moved : other)));
  const drag = useDrag(frame, {
    begin: () => (gesture) =>
      replace(moveLight(view, light, { x: gesture.to.x - gesture.from.x, y: gesture.to.y - gesture.from.y })),
    step: ({ x, y, z }) =>
      replace(moveLight(view, light, { x: (x * KEY_STEP) / view.aspect, y: -y * KEY_STEP }, z / 10)),
    end: source.store.end,
  });
  const { x, y, outside } = handleOf(view, light);
  const style: CSSProperties = { left: `${percent(x)}%`, top: `${percent(y)}%`, color: tintOf(light) };
  return (
    <button
      type="button"
      className="lw-handle"
      data-type={light.type}
      data-outside={outside || undefined}
      style={style}
      title={light.id}
      aria-label={labels.light(light)}
      aria-describedby={hint}
      {...drag}
    />
  );
}

/** Handles lie over the picture and are no part of it, so a snapshot or a saved image has the equation's pixels only. */
export function LightHandles({ lights, ...props }: Props & { lights: readonly CompleteLight[] }): ReactElement {
  const hint = useId();
  return (
    <>
      <svg className="lw-guides" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden>
        {lights.map((light) => (
          <path key={light.id} data-type={light.type} d={pathOf(guidesOf(props.view, light))} stroke={tintOf(light)} />
        ))}
      </svg>
      {lights.map((light) => (
        <Handle key={light.id} light={light} hint={hint} {...props} />
      ))}
      <span id={hint} hidden>
        {props.labels.lightHint}
      </span>
    </>
  );
}
