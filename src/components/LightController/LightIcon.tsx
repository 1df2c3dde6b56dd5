import type { ReactElement } from 'react';
import { toHex } from '../../scene/color';
import type { CompleteLight, Light } from '../../scene/types';
import { colorOf } from './edits';

/** Each has a body, filled with the light's colour, and rays. */
const SHAPES: Record<Light['type'], [body: string, rays: string]> = {
  point: ['M7 13c0-2.5-2.8-3.2-2.8-6.4a4.8 4.8 0 0 1 9.6 0c0 3.2-2.8 3.9-2.8 6.4z', 'M7 14.8h4M8 16.5h2'],
  directional: [
    'M5.5 9a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0',
    'M9 1v2M9 15v2M1 9h2M15 9h2M3.3 3.3l1.4 1.4M13.3 13.3l1.4 1.4M3.3 14.7l1.4-1.4M13.3 4.7l1.4-1.4',
  ],
  spot: ['M7.5 2h3l5 12q-6.5 4-13 0z', 'M6.3 5h5.4'],
  area: ['M5 3h11l-3 6H2z', 'M4 12v3M7.5 12v4M11 12v3'],
};

/** A light's type and colour at a glance. */
export function LightIcon({ light }: { light: CompleteLight }): ReactElement {
  const [body, rays] = SHAPES[light.type];
  return (
    <svg viewBox="0 0 18 18" stroke="currentColor" strokeLinecap="round" strokeLinejoin="round" aria-hidden>
      <path d={body} fill={light.enabled ? toHex(colorOf(light)) : 'none'} />
      <path d={rays} />
    </svg>
  );
}
